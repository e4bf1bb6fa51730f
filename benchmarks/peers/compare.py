"""Time Caliburn beside other generators, on one core, and print the ratios."""

import argparse
import json
import sys
from dataclasses import asdict
from pathlib import Path

from benchmarks.peers import amplicol, cudacpp, madevent, ours, reference, report, sherpa, whizard
from benchmarks.peers.report import OURS, Row
from benchmarks.peers.tools import PeerError

PROCESSES = ("mu-nmbar-u-dbar", "e-nebar-u-dbar", "e-ebar-mu-mubar", "e-ebar-e-ebar")
JOBS = ("cc10-isr", "cc20-cuts", "single-w", "higgs-nunubb", "four-muons")
ME2_DRIVERS = {OURS: ours.time_me2, "cudacpp": cudacpp.time_me2, "pyamplicol": amplicol.time_me2}
JOB_DRIVERS = {
    OURS: ours.time_job,
    "whizard": whizard.time_job,
    "sherpa": sherpa.time_job,
    "madevent": madevent.time_job,
}


def parse_arguments() -> argparse.Namespace:
    parser = argparse.ArgumentParser(description=__doc__)
    add = parser.add_argument
    add("scratch", type=Path, help="directory for the peers' processes, which later runs reuse")
    add("--caliburn", type=Path, default=Path("build/bin"), help="our binaries (build/bin)")
    add("--no-caliburn", dest=OURS, action="store_const", const=None, help="time only the peers")
    add("--cudacpp", type=Path, help="MadGraph5_aMC@NLO with the CUDACPP plugin")
    add("--pyamplicol", type=Path, help="a virtual environment with pyamplicol")
    add("--whizard", type=Path, help="the prefix of WHIZARD")
    add("--sherpa", type=Path, help="the prefix or virtual environment of Sherpa")
    add("--madevent", type=Path, help="MadGraph5_aMC@NLO")
    add("--measure", nargs="+", choices=list(report.TITLES), default=list(report.TITLES))
    add("--only", nargs="+", choices=PROCESSES + JOBS, default=PROCESSES + JOBS, metavar="CASE")
    add("--json", type=Path, help="also write the rows to this file")
    return parser.parse_args()


def measure(arguments: argparse.Namespace, program: str, case: str) -> list[Row]:
    installation = getattr(arguments, program).resolve()
    scratch = arguments.scratch.resolve() / program
    if case in PROCESSES:
        return report.me2_rows(program, case, ME2_DRIVERS[program](installation, scratch, case))
    job = reference.job(case)
    events = bool({"events", "gzipped"} & set(arguments.measure))
    timing = JOB_DRIVERS[program](installation, scratch, job, events)
    rows = report.job_rows(program, job, timing)
    return [row for row in rows if row.measurement in arguments.measure]


def plan(arguments: argparse.Namespace) -> list[tuple[str, str]]:
    """Programs and cases, with each case's programs together so that they share conditions."""
    pairs = []
    if "me2" in arguments.measure:
        pairs += [(program, case) for case in PROCESSES for program in ME2_DRIVERS]
    if set(arguments.measure) - {"me2"}:
        pairs += [(program, case) for case in JOBS for program in JOB_DRIVERS]
    return [
        (program, case)
        for program, case in pairs
        if getattr(arguments, program) and case in arguments.only
    ]


def main() -> int:
    arguments = parse_arguments()
    rows: list[Row] = []
    failures = []
    for program, case in plan(arguments):
        print(f"{case}: {program}", file=sys.stderr)
        try:
            rows += measure(arguments, program, case)
        except (PeerError, OSError) as error:
            failures.append(f"{program} failed on {case}: {error}")
            print(failures[-1], file=sys.stderr)
    print("\n".join([report.table(rows), *failures]))
    if arguments.json:
        records = [asdict(row) | {"ratio": report.ratio(row, rows)} for row in rows]
        arguments.json.write_text(json.dumps({"rows": records, "failures": failures}, indent=1))
    return int(bool(failures) or not all(row.agrees for row in rows))


if __name__ == "__main__":
    sys.exit(main())
