"""Shower, hadronise and decay a Les Houches file with Pythia 8, into HepMC3."""

import json
import os
import signal
import sys
from argparse import ArgumentParser, Namespace
from pathlib import Path
from typing import NoReturn

from caliburn.errors import InputError, RunError
from caliburn.outputs.summaries import with_error
from caliburn.records import Record
from caliburn.showering.shower import pythia_settings, shower

_STATES_TO_LIST = 5


def add_arguments(parser: ArgumentParser) -> None:
    parser.add_argument("input", help="a Les Houches file, gzipped or not, or a pipe; - is stdin")
    parser.add_argument("-o", "--output", metavar="FILE", help=".hepmc, .hepmc.gz, or - for stdout")
    parser.add_argument(
        "--print-settings",
        action="store_true",
        help="only print the settings with which a Pythia of your own showers this file",
    )
    parser.add_argument(
        "--set",
        dest="settings",
        action="append",
        default=[],
        metavar="SETTING",
        help='a further line for Pythia, as in "111:mayDecay = off"',
    )
    parser.add_argument("--seed", type=int, default=1, help="for other showers of the same events")
    parser.add_argument("--threads", type=int, default=0, help="the default, 0, uses every core")
    parser.add_argument("--json", action="store_true", help="print one JSON object")


def _summary(record: Record) -> str:
    lost = str(record["lost"])
    if record["lost"]:
        states = list(record["lost_states"].items())[:_STATES_TO_LIST]
        lost += f", with {100 * record['lost_share']:.2g}% of the cross section: "
        lost += ", ".join(f"{count} of {state}" for state, count in states)
        lost += ", ..." if len(record["lost_states"]) > _STATES_TO_LIST else ""
    return (
        f"events         {record['written']} of {record['read']} in {record['file']}\n"
        f"lost           {lost}\n"
        f"cross section  {with_error(record)}"
    )


def _is_stdout(path: str) -> bool:
    return os.path.samestat(Path(path).stat(), os.fstat(1))


def _stop(number: int, _frame: object) -> NoReturn:
    raise RunError(f"stopped by {signal.Signals(number).name}, so no file was written")


def execute(arguments: Namespace) -> int:
    source = "/dev/stdin" if arguments.input == "-" else arguments.input
    if arguments.print_settings == bool(arguments.output):
        raise InputError("give either -o with the file to write, or --print-settings")
    if arguments.print_settings:
        print(*pythia_settings(source), *arguments.settings, sep="\n")
        return 0
    target = "/dev/stdout" if arguments.output == "-" else arguments.output
    earlier = signal.signal(signal.SIGTERM, _stop)
    try:
        record = shower(
            source,
            target,
            settings=arguments.settings,
            seed=arguments.seed,
            threads=arguments.threads,
        )
    finally:
        signal.signal(signal.SIGTERM, earlier)
    text = json.dumps(record, indent=2) if arguments.json else _summary(record)
    print(text, file=sys.stderr if _is_stdout(target) else sys.stdout)
    return 0
