"""Command-line options that several sub-commands share."""

from argparse import ArgumentParser, Namespace
from typing import TypedDict

from caliburn.arguments import binary_arguments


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


def add_run_options(parser: ArgumentParser) -> None:
    """Adds the card and the options of a binary's run command; the process comes before them."""
    parser.add_argument("card", nargs="?", help="a TOML card, or the name of an example card")
    for option, name, form, summary in (
        ("--set", "settings", "KEY=VALUE", "override a key, as in beams.sqrt_s=240"),
        ("--cut", "cut_texts", "CUT", 'add a cut, as in "mass(5,6) > 45"'),
        ("--histogram", "histograms", "OBSERVABLE:BINS:LOW:HIGH[:log]", "add a histogram"),
    ):
        parser.add_argument(
            option, dest=name, action="append", default=[], metavar=form, help=summary
        )
    parser.add_argument("--json", action="store_true", help="print one JSON object")


def run_arguments(arguments: Namespace) -> list[str]:
    """What follows the binary's "run", but for --json, from the options of add_run_options."""
    return binary_arguments(
        arguments.card, arguments.settings, arguments.cut_texts, arguments.histograms
    )


def add_data_option(parser: ArgumentParser) -> None:
    parser.add_argument(
        "--data", action="append", default=[], metavar="FILE", help="draw a CSV of measurements too"
    )
