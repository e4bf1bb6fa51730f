"""The caliburn command. Each module of caliburn.commands is one sub-command."""

import argparse
import importlib
import pkgutil
import sys
from collections.abc import Sequence

from caliburn import commands
from caliburn.errors import exit_code_of


def _dispatch(arguments: Sequence[str]) -> int:
    names = [module.name for module in pkgutil.iter_modules(commands.__path__)]
    # Only the chosen command is imported: building needs neither NumPy nor Matplotlib.
    if arguments and arguments[0] in names:
        names = [arguments[0]]
    parser = argparse.ArgumentParser(
        prog="caliburn", description="Cross sections and events for e+e- -> four fermions."
    )
    subparsers = parser.add_subparsers(dest="command", required=True, metavar="COMMAND")
    for name in names:
        module = importlib.import_module(f"{commands.__name__}.{name}")
        summary = module.__doc__
        subparser = subparsers.add_parser(
            name, help=summary, description=summary, allow_abbrev=False
        )
        module.add_arguments(subparser)
        if arguments and arguments[0] == name:
            # Intermixed parsing lets options stand between positional arguments, but loses "--".
            parse = subparser.parse_args if "--" in arguments else subparser.parse_intermixed_args
            return int(module.execute(parse(arguments[1:])))
    parser.parse_args(arguments)
    return 2


def main(arguments: Sequence[str] | None = None) -> int:
    return exit_code_of(lambda: _dispatch(sys.argv[1:] if arguments is None else arguments))
