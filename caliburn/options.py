"""Command-line options that several sub-commands share."""

from argparse import ArgumentParser, Namespace
from typing import TypedDict


class BuildKeywords(TypedDict):
    massless: str
    gauge: str
    cuts: str


def add_build_options(parser: ArgumentParser) -> None:
    group = parser.add_argument_group("how the process is built")
    group.add_argument(
        "--massless", default="", metavar="u,d", help="drop the mass terms of these flavours"
    )
    group.add_argument("--gauge", default="unitary", help="unitary (the default) or feynman")
    group.add_argument("--cuts", default="", metavar="FILE.cpp", help="your own cuts, in C++")


def build_keywords(arguments: Namespace) -> BuildKeywords:
    """The keywords of caliburn.build, from the options of add_build_options."""
    return {"massless": arguments.massless, "gauge": arguments.gauge, "cuts": arguments.cuts}
