"""The run command, where one binary cannot do all of it: for a group, or with a picture."""

import json
from argparse import Namespace

from caliburn.binary import run_for_json, settings_of
from caliburn.building.builder import build
from caliburn.errors import InputError
from caliburn.grouping.groups import members_of
from caliburn.grouping.members import require_rereadable
from caliburn.grouping.run import run_group
from caliburn.options import build_keywords, run_arguments
from caliburn.outputs.files import check_output_paths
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


def run_and_report(arguments: Namespace) -> int:
    if arguments.plot:
        check_picture_path(arguments.plot)
        require_rereadable(arguments.card)
    options = run_arguments(arguments)
    binaries = [build(name, **build_keywords(arguments)) for name in members_of(arguments.process)]
    if arguments.plot:
        _check_picture(arguments, settings_of(binaries[0], options))
    if len(binaries) > 1:
        result = run_group(arguments.process, binaries, options, arguments.card)
    else:
        result = run_for_json(binaries[0], ["run", *options])
    print(json.dumps(result, indent=2) if arguments.json else run_summary(result), flush=True)
    if arguments.plot:
        plot(result, arguments.plot)
    return 0
