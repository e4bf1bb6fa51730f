"""Compares the peak memory of a short and a long event run, in each file format."""

import argparse
import sys
import tempfile
from pathlib import Path

from benchmarks.memory import run_with_peak_memory
from caliburn.arguments import binary_arguments
from caliburn.building.builder import build
from caliburn.errors import exit_code_of

MOST_GROWTH = 0.10


def measure(binary: Path, file: Path, count: int) -> tuple[float, float]:
    """Returns the peak resident megabytes, and the microseconds of CPU for each event."""
    arguments = binary_arguments("paper-run", {"events": {"count": count, "file": file}})
    result, peak = run_with_peak_memory(binary, ["run", *arguments])
    return peak, result["events"]["cpu_seconds"] * 1e6 / count


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("formats", nargs="*", default=["lhe"], help="lhe, hepmc, lhe.gz, ...")
    parser.add_argument("--count", type=int, default=500_000, help="the long run has 10 times more")
    arguments = parser.parse_args()
    binary = build("e-nebar-u-dbar")
    growths = []
    with tempfile.TemporaryDirectory() as directory:
        for extension in arguments.formats:
            file = Path(directory) / f"events.{extension}"
            file.symlink_to("/dev/null")
            peaks = []
            for count in (arguments.count, 10 * arguments.count):
                peak, microseconds = measure(binary, file, count)
                print(
                    f"{extension:<9}{count:>10} events {peak:7.1f} MB {microseconds:7.1f} us each"
                )
                peaks.append(peak)
            growths.append(peaks[1] / peaks[0] - 1)
            print(f"{extension:<9}growth {growths[-1]:+.1%}", flush=True)
    return 0 if max(growths) <= MOST_GROWTH else 1


if __name__ == "__main__":
    sys.exit(exit_code_of(main))
