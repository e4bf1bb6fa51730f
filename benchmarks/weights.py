"""What weights cost, as ratios of CPU time on one core.

Run it from the top of the repository: python -m benchmarks.weights [--madgraph DIRECTORY SCRATCH]
"""

import argparse
import json
import sys
from pathlib import Path
from tempfile import TemporaryDirectory

import caliburn
from benchmarks.peers import madevent, reweighting
from benchmarks.peers.tools import run
from caliburn.arguments import binary_arguments
from caliburn.errors import exit_code_of

PROCESS = "mu-nmbar-u-dbar"
EVENTS = 100_000
ROUNDS = 5
MASSES = [[f"model.mass_w={80.25 + step / 100:.2f}"] for step in range(20)]
MIXED = [
    *MASSES[:4],
    *([f"model.width_w={width}"] for width in (2.0, 2.1)),
    *([f"model.g1_z={value}"] for value in (0.9, 1.1)),
    *([f"model.kappa_{boson}={value}"] for boson in ("gamma", "z") for value in (0.9, 1.1)),
    *([f"model.lambda_gamma={value}"] for value in (-0.1, 0.1)),
    *([f"beams.polarisation_electron={value}"] for value in (-0.8, 0.8)),
    *([f"isr.scale_factor={value}"] for value in (0.25, 4)),
    ["model.order=improved"],
    ["model.diagrams=cc03"],
]


def _weight_setting(variations: list[list[str]]) -> str:
    tables = (f'{{name="w{n}", set={json.dumps(keys)}}}' for n, keys in enumerate(variations))
    return f"weight=[{','.join(tables)}]"


def _cpu_seconds(words: list[str], settings: list[str], scratch: Path) -> float:
    """Of the whole program, from its start."""
    options = binary_arguments(settings=["integration.threads=1", *settings])
    return run([caliburn.build(PROCESS), *words, *options], scratch / "caliburn.log")


def _report_runs(scratch: Path) -> None:
    """The three take turns, so that a busy spell of the machine cannot favour one."""
    usual = ["beams.sqrt_s=200", "isr.mode=collinear", f"events.count={EVENTS}"]

    def one_round() -> list[float]:
        kinds: tuple[list[list[str]], ...] = ([], MASSES, MIXED)
        return [_cpu_seconds(["run"], [*usual, _weight_setting(each)], scratch) for each in kinds]

    none, masses, mixed = map(min, zip(*(one_round() for _ in range(ROUNDS)), strict=True))
    print(f"{EVENTS} events of {PROCESS} without weights: {none:.2f} s")
    print(f"With 20 W masses, over that: {masses / none:.2f}")
    print(f"With 20 weights of all kinds, over that: {mixed / none:.2f}")


def _report_reweighting(installation: Path, scratch: Path) -> None:
    """MadGraph is charged only for what a further weight adds, and Caliburn for everything."""
    masses = {f"w{n}": float(keys[0].partition("=")[2]) for n, keys in enumerate(MASSES[:5])}
    first = {"w0": masses["w0"]}
    # The first call may compile.
    for_one = min(reweighting.reweight(installation, scratch, first)[1] for _ in range(2))
    _, for_all = reweighting.reweight(installation, scratch, masses)
    theirs = (for_all - for_one) / (len(masses) - 1) / madevent.EVENT_COUNT
    print(f"MadGraph, for an event and weight: {1e6 * theirs:.0f} us")
    words = ["reweight", str(reweighting.plain_events(installation, scratch)), "-o", "ours.lhe.gz"]
    for count in (1, 5, 20):
        settings = [*reweighting.MADGRAPH_MODEL, _weight_setting(MASSES[:count])]
        seconds = min(_cpu_seconds(words, settings, scratch) for _ in range(ROUNDS))
        ours = seconds / count / madevent.EVENT_COUNT
        print(f"That over ours, when we add {count} at once: {theirs / ours:.0f}")


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--madgraph", nargs=2, type=Path, metavar=("DIRECTORY", "SCRATCH"))
    arguments = parser.parse_args()
    with TemporaryDirectory() as scratch:
        _report_runs(Path(scratch))
    if arguments.madgraph:
        _report_reweighting(*(path.resolve() for path in arguments.madgraph))
    return 0


if __name__ == "__main__":
    sys.exit(exit_code_of(main))
