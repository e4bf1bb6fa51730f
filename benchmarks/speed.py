"""Prints the speed tables of `make bench`."""

import argparse
import json
import sys
from dataclasses import asdict

from benchmarks.cases import cases_named
from benchmarks.measure import measure
from benchmarks.tables import as_text
from caliburn.errors import RunError, exit_code_of
from caliburn.outputs.files import check_output_paths, write_text

FORMAT_VERSION = 1


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("names", nargs="?", default="", help='processes, "paper-run" or "all"')
    parser.add_argument("--json", metavar="FILE", help="also write the figures to this file")
    arguments = parser.parse_args()
    cases = cases_named(arguments.names)
    if arguments.json:
        check_output_paths([arguments.json])

    measurements = []
    for number, case in enumerate(cases, start=1):
        print(f"Measuring {case.name} ({number} of {len(cases)}).", file=sys.stderr)
        try:
            measurements.append(measure(case, brief=arguments.names == "all"))
        except RunError as error:
            print(f"error: {case.name}: {error}", file=sys.stderr)
    if measurements:
        print(as_text(measurements))
    if measurements and arguments.json:
        record = {"format": FORMAT_VERSION, "cases": [asdict(m) for m in measurements]}
        write_text(arguments.json, json.dumps(record, indent=2) + "\n")
    return 0 if len(measurements) == len(cases) else 1


if __name__ == "__main__":
    sys.exit(exit_code_of(main))
