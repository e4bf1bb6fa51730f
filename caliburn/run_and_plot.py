"""The run command with a picture, which the binary cannot draw."""

import json
from argparse import Namespace

from caliburn.binary import run_for_json, settings_of
from caliburn.building.builder import build
from caliburn.errors import InputError
from caliburn.options import build_keywords, run_arguments
from caliburn.outputs.files import check_output_paths, require_rereadable
from caliburn.outputs.summaries import run_summary
from caliburn.plotting.plot import check_picture_path, plot
from caliburn.plotting.series import MOST_PANELS
from caliburn.records import Record


def _check_picture(arguments: Namespace, settings: Record) -> None:
    if not 0 < len(settings["histogram"]) <= MOST_PANELS:
        raise InputError(
            f"--plot draws from 1 to {MOST_PANELS} histograms, and this run has "
            f"{len(settings['histogram'])}; give them as [[histogram]] or --histogram"
        )
    outputs = filter(None, [*settings["output"].values(), arguments.plot])
    check_output_paths(outputs, inputs=filter(None, [arguments.card]))


def run_and_plot(arguments: Namespace) -> int:
    check_picture_path(arguments.plot)
    require_rereadable(arguments.card)
    options = run_arguments(arguments)
    binary = build(arguments.process, **build_keywords(arguments))
    _check_picture(arguments, settings_of(binary, options))
    result = run_for_json(binary, ["run", *options])
    print(json.dumps(result, indent=2) if arguments.json else run_summary(result), flush=True)
    plot(result, arguments.plot)
    return 0
