"""List the final states, or the example cards."""

import json
from argparse import ArgumentParser, Namespace

from caliburn.locations import CARDS
from generator.catalogue import catalogue
from generator.names import parse_flavours, parse_process


def add_arguments(parser: ArgumentParser) -> None:
    parser.add_argument("flavours", nargs="*", help="only states with all of these, such as: mu b")
    parser.add_argument("--cards", action="store_true", help="list the example cards instead")
    parser.add_argument("--json", action="store_true", help="print a JSON list")


def execute(arguments: Namespace) -> int:
    if arguments.cards:
        names = sorted(map(str, CARDS.glob("*.toml")))
    else:
        wanted = parse_flavours(" ".join(arguments.flavours))
        names = [name for name in catalogue() if wanted <= set(parse_process(name).final_state)]
    for line in [json.dumps(names)] if arguments.json else names:
        print(line)
    return 0
