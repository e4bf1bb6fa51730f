"""Integrate a process and write what the card asks for, building it on first use."""

import os
from argparse import ArgumentParser, Namespace

from caliburn.builder import build
from caliburn.options import add_build_options, add_run_options, build_keywords, run_arguments


def add_arguments(parser: ArgumentParser) -> None:
    parser.add_argument("process", help="such as e-nebar-u-dbar")
    add_run_options(parser)
    add_build_options(parser)


def execute(arguments: Namespace) -> int:
    binary = build(arguments.process, **build_keywords(arguments))
    output = ["--json"] if arguments.json else []
    # Becoming the binary leaves it the terminal, the signals and the exit code.
    os.execv(binary, [str(binary), "run", *run_arguments(arguments), *output])
