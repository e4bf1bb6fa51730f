"""Integrate a process and write what the card asks for, building it on first use."""

import os
from argparse import ArgumentParser, Namespace
from typing import NoReturn

from caliburn.building.builder import build
from caliburn.options import add_build_options, add_run_options, build_keywords, run_arguments
from generator.samples import GROUPS


def add_arguments(parser: ArgumentParser) -> None:
    parser.add_argument("process", help=f"such as e-nebar-u-dbar, or a group: {', '.join(GROUPS)}")
    parser.add_argument("--plot", metavar="FILE", help="draw the histograms as .png, .pdf or .svg")
    add_run_options(parser)
    add_build_options(parser)


def _become_binary(arguments: Namespace) -> NoReturn:
    binary = build(arguments.process, **build_keywords(arguments))
    output = ["--json"] if arguments.json else []
    # Becoming the binary leaves it the terminal, the signals and the exit code.
    os.execv(binary, [str(binary), "run", *run_arguments(arguments), *output])


def execute(arguments: Namespace) -> int:
    if not arguments.plot:
        _become_binary(arguments)
    # This needs NumPy, which a plain run should not wait for.
    from caliburn.run_and_plot import run_and_plot

    return run_and_plot(arguments)
