"""Times this checkout beside another one, such as an earlier release, in CPU time on one core."""

import argparse
import statistics
import subprocess
import warnings
from pathlib import Path
from tempfile import TemporaryDirectory

from caliburn.arguments import binary_arguments
from caliburn.binary import run_for_json
from caliburn.locations import SOURCE_ROOT
from caliburn.records import Record
from generator.samples import parse_sample

RUN = ["beams.sqrt_s=240", "isr.mode=collinear", "integration.threads=1"]
EVENTS = 300_000
STATES = "mu-nmbar-u-dbar,mu-mubar-mu-mubar,u-ubar-u-ubar,e-ebar-ne-nebar"
TAGGED = ["abs(cos(1,3)) < 0.985", "abs(cos(1,4)) < 0.985", "mass(3,4) > 10", "mass(5,6) > 10"]


def _binary(checkout: Path, process: str) -> Path:
    make = ["make", "--silent", "-C", str(checkout), "process", f"PROC={process}"]
    subprocess.run(make, check=True, capture_output=True)
    return checkout / "build" / "bin" / process


def compare(other: Path, process: str, arguments: list[str], repeats: int) -> tuple[Record, Record]:
    """The fastest run of each, theirs first. They take turns, to share the machine's moods."""
    binaries = [_binary(checkout, process) for checkout in (other, SOURCE_ROOT)]
    rounds = [
        [run_for_json(each, ["run", *arguments]) for each in binaries] for _ in range(repeats)
    ]
    theirs, ours = (
        min(runs, key=lambda run: float(run["cpu_seconds"])) for runs in zip(*rounds, strict=True)
    )
    return theirs, ours


def report(job: str, theirs: Record, ours: Record) -> float:
    ratio: float = theirs["cpu_seconds"] / ours["cpu_seconds"]
    shares = [f"{run['events']['efficiency']:.0%}" for run in (theirs, ours) if "events" in run]
    print(
        f"| {job} | {ours['cpu_seconds']:.2f} | {ratio:.2f} | {' to '.join(shares)} |", flush=True
    )
    return ratio


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("other", type=Path, help="the other checkout")
    parser.add_argument("--states", default=STATES, help="a list or a group, each run alone")
    parser.add_argument("--repeats", type=int, default=3)
    options = parser.parse_args()
    warnings.simplefilter("ignore")  # Those of the physics, which runs without cuts get.
    members = parse_sample(options.states).members
    print("| Job | CPU s | Times faster | Efficiency |\n|---|---:|---:|---:|")
    with TemporaryDirectory() as scratch:

        def events(process: str, name: str) -> float:
            settings = [*RUN, f"events.count={EVENTS}", f"events.file={scratch}/{name}"]
            runs = compare(
                options.other, process, binary_arguments(None, settings), options.repeats
            )
            return report(f"{process}, `{name}`", *runs)

        ratios = [events(m.process.name, "a.lhe") for m in members if not m.only_with_mixing]
        print(f"| Their geometric mean | | {statistics.geometric_mean(ratios):.2f} | |")
        events("mu-nmbar-u-dbar", "a.hepmc.gz")
    for process, cuts in (("mu-nmbar-u-dbar", []), ("e-ebar-mu-mubar", TAGGED)):
        runs = compare(options.other, process, binary_arguments(None, RUN, cuts), options.repeats)
        report(f"{process} to 0.1%{', tagged' if cuts else ''}", *runs)


if __name__ == "__main__":
    main()
