"""Combine the results, histograms and events of jobs that differ in their seeds."""

from argparse import ArgumentParser, Namespace

from caliburn.merging import merge_report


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
    options = ["--json"] if arguments.json else []
    print(merge_report(arguments.inputs, arguments.output, *options), end="")
    return 0
