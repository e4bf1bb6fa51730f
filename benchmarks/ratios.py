"""Compares Caliburn with itself: arithmetic, schemes, massless builds, threads and memory.

Run it from the top of the repository, on an idle machine: python -m benchmarks.ratios
"""

import sys
import time
from collections.abc import Callable
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Any

from benchmarks.memory import run_with_peak_memory
from caliburn.arguments import binary_arguments
from caliburn.binary import run_for_json
from caliburn.building.builder import build_binary
from caliburn.building.request import parse_request
from caliburn.errors import exit_code_of

ROUNDS = 3


def _arguments(command: str, card: str | None, **settings: Any) -> list[str]:
    return [command, *binary_arguments(card, settings=settings)]


def _best_ratio(numerator: Callable[[], float], denominator: Callable[[], float]) -> float:
    """The two take turns, so that a busy spell of the machine cannot favour one."""
    times = [(numerator(), denominator()) for _ in range(ROUNDS)]
    return min(first for first, _ in times) / min(second for _, second in times)


def _event_ns(binary: Path, **settings: Any) -> Callable[[], float]:
    arguments = _arguments("bench", "paper-run", **settings)
    return lambda: float(run_for_json(binary, arguments)["event_ns"])


def _quad_over_auto() -> str:
    binary = build_binary(parse_request("e-ebar-mu-mubar"))
    auto, quad = (
        run_for_json(
            binary,
            _arguments("run", None, integration={"points": 8192, "threads": 1, "arithmetic": name}),
        )
        for name in ("auto", "quad")
    )
    difference = abs(auto["sigma_pb"] / quad["sigma_pb"] - 1)
    ratio = quad["cpu_seconds"] / auto["cpu_seconds"]
    return f"{ratio:.0f}, with the warm-up; the results differ by {difference:.0e}"


def _wall_seconds(binary: Path, *, jobs: int, threads: int, suffix: str) -> Callable[[], float]:
    """Of an integration, or with a suffix of events in that format."""
    integration = {"points": (50_000 if suffix else 2_000_000) * threads, "threads": threads}

    def run(file: Path) -> None:
        events = {"count": 200_000 * threads, "file": file} if suffix else {}
        run_for_json(binary, _arguments("run", "paper-run", integration=integration, events=events))

    def measure() -> float:
        with TemporaryDirectory() as scratch, ThreadPoolExecutor(jobs) as pool:
            start = time.perf_counter()
            list(pool.map(run, [Path(scratch) / f"{job}{suffix}" for job in range(jobs)]))
            return time.perf_counter() - start

    return measure


def main() -> int:
    general = build_binary(parse_request("e-nebar-u-dbar"))
    massless = build_binary(parse_request("e-nebar-u-dbar", ("u", "d")))
    print(f"No-cut e-ebar-mu-mubar, CPU time in quad over auto: {_quad_over_auto()}")

    plain = _event_ns(general, model={"scheme": "complex-mass"}, isr={"mode": "off"})
    ratio = _best_ratio(_event_ns(general), plain)
    print(f"An event with running couplings and ISR over one with neither: {ratio:.2f}")

    ratio = _best_ratio(_event_ns(general, model={"order": "improved"}), _event_ns(general))
    print(f"An event at the improved order over one at the Born order: {ratio:.2f}")

    cut = {"cuts": '["mass(5,6) > 45"]', "masses": {"u": 0, "d": 0}}
    ratio = _best_ratio(_event_ns(general, **cut), _event_ns(massless, **cut))
    print(f"An event in the general binary over one with MASSLESS=u,d: {ratio:.2f}")

    for suffix in ("", ".lhe", ".lhe.gz", ".hepmc", ".hepmc.gz"):
        ratio = _best_ratio(
            _wall_seconds(general, jobs=2, threads=1, suffix=suffix),
            _wall_seconds(general, jobs=1, threads=2, suffix=suffix),
        )
        print(f"Two threads over two one-thread runs, {suffix or 'integrating'}: {ratio:.2f}")

    for points in (200_000, 20_000_000):
        arguments = _arguments("run", "paper-run", integration={"points": points})
        _, peak = run_with_peak_memory(general, arguments)
        print(f"Peak memory with {points} points: {peak:.1f} MB")
    return 0


if __name__ == "__main__":
    sys.exit(exit_code_of(main))
