"""Print tests/data/gluons.jsonl: four-quark `me2` with gluon exchange, from MadGraph."""

import argparse
import json
import sys
from collections.abc import Sequence
from pathlib import Path

from benchmarks.peers import madgraph, reference
from benchmarks.peers.reference import Point
from benchmarks.peers.tools import CARDS, Command, PeerError, run, tagged_numbers

PROCESSES = ("u-ubar-d-dbar", "u-ubar-u-ubar")
SETTINGS = ("model.preset=lep2", "model.higgs=true", "model.scheme=complex-mass", "model.qcd=true")
PROOFS = (
    ("d-dbar-u-ubar", "bulk", "QED=4 QCD=0"),
    ("u-ubar-u-ubar", "bulk", "QED=4 QCD=0"),
    ("u-ubar-d-dbar", "no-higgs", "/ h QED=4 QCD=0"),
)
TOLERANCE = 1e-10


def evaluate(installation: Path, target: Path, orders: str, points: Sequence[Point]) -> list[float]:
    process = points[0].process
    madgraph.generate(installation, target, f"{madgraph.reaction(process)} {orders}", "standalone")
    directory = madgraph.subprocess_directory(target)
    sources: Command = [CARDS / "standalone.f90", "matrix.f", "-L../../lib", "-ldhelas", "-lmodel"]
    run(["gfortran", "-w", "-ffixed-line-length-132", *sources], directory / "build.log")
    log = directory / "values.log"
    run(["./a.out"], log, stdin=reference.input_lines(points))
    factor = reference.identical_particle_factor(process)
    return [factor * value for value in tagged_numbers(log, "me2")]


def prove(installation: Path, scratch: Path) -> None:
    """Without gluons, the same set-up must give the electroweak reference values."""
    for process, file, orders in PROOFS:
        points = reference.points(f"{file}.jsonl", process)
        values = evaluate(installation, scratch / f"{process}-{file}", orders, points)
        worst = reference.deviation(values, points)
        print(f"{process}, {file}: {len(points)} points agree to {worst:.1e}", file=sys.stderr)
        if not worst < TOLERANCE:
            raise PeerError(f"{process} without gluons misses {file}.jsonl")


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("madgraph", type=Path, help="directory of MadGraph5_aMC@NLO")
    parser.add_argument("scratch", type=Path)
    arguments = parser.parse_args()
    installation, scratch = arguments.madgraph.resolve(), arguments.scratch.resolve() / "gluons"
    prove(installation, scratch)
    for process in PROCESSES:
        files = ("bulk.jsonl", "no-higgs.jsonl", "running.jsonl")
        points = [point for file in files for point in reference.points(file, process)]
        values = evaluate(installation, scratch / process, "QED=4 QCD=2", points)
        for point, me2 in zip(points, values, strict=True):
            row = {"process": process, "set": SETTINGS, "region": point.region, "me2": me2}
            print(json.dumps(row | {"momenta": point.momenta}))


if __name__ == "__main__":
    main()
