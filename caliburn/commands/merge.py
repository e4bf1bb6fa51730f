"""Combine the results, histograms and events of jobs that differ in their seeds."""

import json
import resource
from argparse import ArgumentParser, Namespace

from caliburn.merging.merge import merge
from caliburn.outputs.summaries import run_summary


def add_arguments(parser: ArgumentParser) -> None:
    parser.add_argument("inputs", nargs="+", help="the jobs' JSON results, or their event files")
    parser.add_argument(
        "-o",
        "--output",
        action="append",
        default=[],
        metavar="FILE",
        help=".json, .csv, .yoda, .lhe or .hepmc; may be repeated",
    )
    parser.add_argument("--json", action="store_true", help="print one JSON object")


def execute(arguments: Namespace) -> int:
    # The event files of all jobs are open at once.
    _, most_files = resource.getrlimit(resource.RLIMIT_NOFILE)
    resource.setrlimit(resource.RLIMIT_NOFILE, (most_files, most_files))
    result = dict(merge(arguments.inputs, arguments.output).record)
    print(json.dumps(result, indent=2) if arguments.json else run_summary(result))
    return 0
