"""Draw the histograms of JSON results, or scans, as PNG or PDF."""

from argparse import ArgumentParser, Namespace

from caliburn.options import add_data_option
from caliburn.plotting.plot import plot


def add_arguments(parser: ArgumentParser) -> None:
    parser.add_argument("results", nargs="+", help="JSON files of run or scan, drawn together")
    parser.add_argument(
        "-o", "--output", metavar="FILE", help=".png, .pdf or .svg; else the first result's .png"
    )
    parser.add_argument(
        "--histogram", action="append", default=[], metavar="NAME", help="draw only these"
    )
    parser.add_argument(
        "--weight", action="append", metavar="NAME", help="draw only these variations"
    )
    parser.add_argument(
        "--no-weights", dest="weight", action="store_const", const=[], help="draw no variation"
    )
    parser.add_argument(
        "--label", action="append", default=[], metavar="TEXT", help="one for each result"
    )
    add_data_option(parser)
    parser.add_argument("--title", metavar="TEXT", help="instead of the process")
    parser.add_argument("--log", action="store_true", help="a logarithmic vertical axis")


def execute(arguments: Namespace) -> int:
    output = arguments.output or arguments.results[0].removesuffix(".json") + ".png"
    plot(
        arguments.results,
        output,
        histograms=arguments.histogram,
        weights=arguments.weight,
        labels=arguments.label,
        title=arguments.title,
        log_y=arguments.log,
        data=arguments.data,
    )
    print(output)
    return 0
