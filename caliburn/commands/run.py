"""Integrate a process and write what the card asks for, building it on first use."""

import os
import signal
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
    for ignored_by_python in (signal.SIGPIPE, signal.SIGXFSZ):
        signal.signal(ignored_by_python, signal.SIG_DFL)
    os.execv(binary, [binary, "run", *run_arguments(arguments), *output])
