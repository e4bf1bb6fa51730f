"""What a sample costs beside its members: events, build time and memory, as ratios in one run."""

import os
import resource
import shutil
from collections.abc import Callable
from pathlib import Path
from tempfile import TemporaryDirectory

from benchmarks.memory import run_with_peak_memory
from caliburn.arguments import binary_arguments
from caliburn.binary import run_for_json
from caliburn.building.builder import build
from caliburn.building.request import parse_request
from caliburn.locations import build_root
from caliburn.records import Record

EVENTS = 100_000
RUN = ["beams.sqrt_s=240", "isr.mode=collinear", "integration.threads=1"]
CUTS = ["all mass(quark,quark) > 10"]


def _cpu_seconds(action: Callable[[], object]) -> float:
    def spent() -> float:
        usages = map(resource.getrusage, (resource.RUSAGE_SELF, resource.RUSAGE_CHILDREN))
        return sum(usage.ru_utime + usage.ru_stime for usage in usages)

    before = spent()
    action()
    return spent() - before


def _events(process: str, file: Path, *settings: str) -> Record:
    events = [f"events.count={EVENTS}", f"events.file={file}"]
    arguments = binary_arguments(settings=[*RUN, *events, *settings], cuts=CUTS)
    return run_for_json(build(process), ["run", *arguments])


def event_ratio(file: Path) -> str:
    whole = _events("ww", file, "integration.accuracy_of=sum")
    mean = sum(
        member["sigma_pb"] * _events(member["process"], file)["events"]["cpu_seconds"]
        for member in whole["members"]
    )
    ratio = whole["events"]["cpu_seconds"] * whole["sigma_pb"] / mean
    before = whole["cpu_seconds"] - whole["events"]["cpu_seconds"]
    return f"{ratio:.2f}, after {before:.1f} s of warm-up and integration"


def build_ratio() -> str:
    build("e-nebar-u-dbar")

    def fresh(name: str) -> float:
        shutil.rmtree(build_root() / "processes" / parse_request(name).key, ignore_errors=True)
        return _cpu_seconds(lambda: build(name))

    os.environ["CCACHE_DISABLE"] = "1"
    single, whole = fresh("e-nebar-u-dbar"), fresh("4f")
    del os.environ["CCACHE_DISABLE"]
    return f"{whole / single:.1f} ({whole:.0f} s over {single:.1f} s of CPU)"


def peak_memory(file: Path) -> str:
    arguments = binary_arguments("cepc-240", [f"events.file={file}"])
    result, megabytes = run_with_peak_memory(build("4f"), ["run", *arguments])
    return f"{megabytes:.0f} MB, in {result['cpu_seconds']:.0f} s of CPU"


def main() -> None:
    with TemporaryDirectory() as scratch:
        file = Path(scratch) / "events.lhe"
        print("Building 4f over building e-nebar-u-dbar:", build_ratio(), flush=True)
        print("Peak memory of 4f with the CEPC card:", peak_memory(file), flush=True)
        print("Events of ww over the weighted mean of its members':", event_ratio(file))


if __name__ == "__main__":
    main()
