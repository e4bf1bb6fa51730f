"""Add the weights of a card to the events of a Les Houches file."""

import os
from argparse import ArgumentParser, Namespace
from typing import NoReturn

from caliburn.reweighting import reweighting_command


def add_arguments(parser: ArgumentParser) -> None:
    parser.add_argument("input", help="a Les Houches file, ours or another generator's; - is stdin")
    parser.add_argument("card", help="a TOML card with a [[weight]] for each new weight")
    parser.add_argument(
        "-o", "--output", required=True, metavar="FILE", help=".lhe, .lhe.gz, or - for stdout"
    )
    parser.add_argument(
        "--set",
        dest="settings",
        action="append",
        default=[],
        metavar="KEY=VALUE",
        help="override a key of the card, as in model.preset=whizard",
    )
    parser.add_argument(
        "--process", help="a process or group with the file's final states; else they are looked up"
    )
    parser.add_argument("--json", action="store_true", help="print one JSON object")


def execute(arguments: Namespace) -> NoReturn:
    source = "/dev/stdin" if arguments.input == "-" else arguments.input
    target = "/dev/stdout" if arguments.output == "-" else arguments.output
    binary, words = reweighting_command(
        source, arguments.card, target, arguments.settings, arguments.process
    )
    # Becoming the binary leaves it the pipes, the signals and the exit code.
    os.execv(binary, [str(binary), *words, *(["--json"] if arguments.json else [])])
