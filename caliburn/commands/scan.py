"""Run a process or a group for each value of a card key."""

import json
from argparse import ArgumentParser, Namespace
from collections.abc import Sequence

from caliburn.building.builder import build
from caliburn.errors import InputError
from caliburn.options import (
    add_build_options,
    add_data_option,
    add_run_options,
    build_keywords,
    run_arguments,
)
from caliburn.outputs.files import check_output_paths, require_rereadable, write_text
from caliburn.outputs.summaries import with_error
from caliburn.plotting.measurements import read_measurements
from caliburn.plotting.plot import check_picture_path, plot
from caliburn.records import Record
from caliburn.scan_values import parse_variation
from caliburn.scanning import scan_as_csv, scan_record
from generator.samples import GROUPS


def add_arguments(parser: ArgumentParser) -> None:
    parser.add_argument("process", help=f"such as e-nebar-u-dbar, or a group: {', '.join(GROUPS)}")
    parser.add_argument(
        "--over",
        required=True,
        action="append",
        metavar="KEY=VALUES",
        help="as in beams.sqrt_s=155:175:0.5 (first:last:step) or isr.mode=off,collinear; "
        "a second --over gives one curve for each of its values",
    )
    parser.add_argument("-o", "--output", metavar="FILE", help="save the scan as .json or .csv")
    parser.add_argument("--plot", metavar="FILE", help="draw the scan as .png, .pdf or .svg")
    add_data_option(parser)
    add_run_options(parser)
    add_build_options(parser)


def _check_outputs(arguments: Namespace) -> None:
    if arguments.output and not arguments.output.endswith((".json", ".csv")):
        raise InputError(
            f'cannot tell the format of "{arguments.output}"; end the name in .json or .csv'
        )
    if arguments.plot:
        check_picture_path(arguments.plot)
    elif arguments.data:
        raise InputError("--data adds to a picture; name one with --plot")
    for path in arguments.data:
        read_measurements(path)
    check_output_paths(
        filter(None, [arguments.output, arguments.plot]),
        inputs=filter(None, [arguments.card, *arguments.data]),
    )


def _print_point(point: Sequence[str], result: Record) -> None:
    print(*(f"{setting:<22}" for setting in point), with_error(result), flush=True)


def execute(arguments: Namespace) -> int:
    (key, values), *others = map(parse_variation, arguments.over)
    if len(others) > 1:
        raise InputError("a scan takes --over twice at most: once for the axis, once for curves")
    variants = [f"{other}={value}" for other, listed in others for value in listed]
    require_rereadable(arguments.card)
    _check_outputs(arguments)
    options = run_arguments(arguments)
    binary = build(arguments.process, **build_keywords(arguments))

    observer = None if arguments.json else _print_point
    record = scan_record(binary, options, key, values, variants, observer)
    text = json.dumps(record, indent=2) + "\n"
    if arguments.json:
        print(text, end="")
    if arguments.output:
        is_csv = arguments.output.endswith(".csv")
        write_text(arguments.output, scan_as_csv(record) if is_csv else text)
    if arguments.plot:
        plot(record, arguments.plot, data=arguments.data)
    return 0
