"""What cuts by kind and a beam spectrum cost, as ratios of CPU time within one run.

Run it from the top of the repository: python -m benchmarks.productions [SPECTRUM SQRT_S]
"""

import argparse
import sys
from collections.abc import Sequence
from pathlib import Path
from statistics import mean
from tempfile import TemporaryDirectory
from typing import Any

from caliburn.arguments import binary_arguments
from caliburn.binary import run_for_json
from caliburn.building.builder import build_binary
from caliburn.building.request import parse_request
from caliburn.errors import exit_code_of

ROUNDS = 7
PAIRS = ("3,4", "3,6", "4,5", "5,6")
WINDOW = "70 < mass({}) < 110"
SPELLINGS = {
    "all": (["all mass(mu,mubar) > 10"], [f"mass({pair}) > 10" for pair in PAIRS]),
    "named particles": (
        [
            "any a in mu, b in mubar, c in mu, d in mubar: "
            f"{WINDOW.format('a,b')} and {WINDOW.format('c,d')}"
        ],
        [f"{WINDOW} and {WINDOW} or {WINDOW} and {WINDOW}".format("3,4", "5,6", "3,6", "4,5")],
    ),
}
SPECTRUM_PROCESSES = ("mu-nmbar-u-dbar", "e-nebar-u-dbar", "mu-mubar-b-bbar", "mu-mubar-mu-mubar")


def _run(process: str, settings: Sequence[str], cuts: Sequence[str] = ()) -> dict[str, Any]:
    common = ["integration.threads=1", "isr.mode=collinear", "model.scheme=running"]
    arguments = binary_arguments(settings=[*common, *settings], cuts=cuts)
    return run_for_json(build_binary(parse_request(process)), ["run", *arguments])


def _kinds_over_numbers(spellings: Sequence[Sequence[str]]) -> str:
    """The two take turns, so that a busy spell of the machine cannot favour one."""
    rounds = [
        [_run("mu-mubar-mu-mubar", ["integration.points=200000"], cuts) for cuts in spellings]
        for _ in range(ROUNDS)
    ]
    by_kind, by_number = (min(each[side]["cpu_seconds"] for each in rounds) for side in (0, 1))
    difference = abs(rounds[0][0]["sigma_pb"] / rounds[0][1]["sigma_pb"] - 1)
    return f"{by_kind / by_number:.2f}; the results differ by {difference:.0e}"


def _time_and_efficiency(process: str, settings: Sequence[str]) -> tuple[float, float]:
    with TemporaryDirectory() as scratch:
        events = ["events.count=5000", f"events.file={Path(scratch) / 'events.lhe'}"]
        result = _run(process, [*settings, *events])
    return result["cpu_seconds"] - result["events"]["cpu_seconds"], result["events"]["efficiency"]


def _with_over_without(process: str, spectrum: str, sqrt_s: float) -> str:
    """Means over seeds, since the maximum weight scatters widely."""
    rounds = [
        [
            _time_and_efficiency(
                process,
                [f"beams.sqrt_s={sqrt_s}", f"beams.spectrum={path}", f"integration.seed={seed}"],
            )
            for path in (spectrum, "")
        ]
        for seed in range(1, ROUNDS + 1)
    ]
    time, efficiency = (
        mean(each[0][figure] for each in rounds) / mean(each[1][figure] for each in rounds)
        for figure in (0, 1)
    )
    return f"{time:.2f} in the time to 0.1%, {efficiency:.2f} in the unweighting efficiency"


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("spectrum", nargs="?", help="a CIRCE2 or GuineaPig file")
    parser.add_argument("sqrt_s", nargs="?", type=float, default=250)
    options = parser.parse_args()
    for name, spellings in SPELLINGS.items():
        print(f"A cut by kind over its numbers, with {name}: {_kinds_over_numbers(spellings)}")
    for process in SPECTRUM_PROCESSES if options.spectrum else ():
        ratios = _with_over_without(process, options.spectrum, options.sqrt_s)
        print(f"{process} with the spectrum over without: {ratios}")
    return 0


if __name__ == "__main__":
    sys.exit(exit_code_of(main))
