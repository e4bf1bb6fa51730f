"""Times Python's me2, and a portable binary if one is given, against the native binary's bench."""

import argparse
import sys
import time
from pathlib import Path

import numpy as np
from numpy.typing import NDArray

import caliburn
from caliburn.binary import run_for_json
from caliburn.errors import exit_code_of

PROCESS = "e-nebar-u-dbar"
POINTS = 1_000_000
ROUNDS = 5


def _points() -> NDArray[np.float64]:
    """Those of weighted events, forward electrons included."""
    settings = {"integration.accuracy": 1e-2, "events.weighted": True}
    return np.concatenate(
        [
            np.hstack([batch.particles[:, :2], batch.fermions])["momentum"]
            for batch in caliburn.events(PROCESS, count=POINTS, settings=settings)
        ]
    )


def _python_ns(points: NDArray[np.float64]) -> float:
    start = time.thread_time_ns()
    caliburn.me2(PROCESS, points)
    return (time.thread_time_ns() - start) / len(points)


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("portable", nargs="?", type=Path, help=f"an archive's bin/{PROCESS}")
    portable = parser.parse_args().portable
    binaries = {"native": caliburn.build(PROCESS)}
    if portable:
        binaries["portable"] = portable.absolute()
    points = _points()
    # They take turns, so that a change in the machine's load meets them all.
    times: dict[tuple[str, str], list[float]] = {}
    for _ in range(ROUNDS):
        for name, binary in binaries.items():
            bench = run_for_json(binary, ["bench"])
            for figure in ("me2_ns", "event_ns"):
                times.setdefault((name, figure), []).append(bench[figure])
        times.setdefault(("python", "me2_ns"), []).append(_python_ns(points))
    print(f"{PROCESS}, the best of {ROUNDS} rounds")
    for (name, figure), values in times.items():
        ratio = min(values) / min(times["native", figure])
        print(f"{name:<10}{figure:<10}{min(values):8.1f}{ratio:8.2f} of native")
    return 0


if __name__ == "__main__":
    sys.exit(exit_code_of(main))
