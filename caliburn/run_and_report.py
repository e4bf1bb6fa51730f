"""The run command, where one binary cannot do all of it: for a group, or with a picture."""

import json
from argparse import Namespace

from caliburn.binary import run_for_json
from caliburn.builder import build
from caliburn.group_run import run_group
from caliburn.groups import members_of
from caliburn.options import build_keywords, run_arguments
from caliburn.plotting.plot import check_picture_path, plot
from caliburn.summaries import run_summary


def run_and_report(arguments: Namespace) -> int:
    if arguments.plot:
        check_picture_path(arguments.plot)
    options = run_arguments(arguments)
    binaries = [build(name, **build_keywords(arguments)) for name in members_of(arguments.process)]
    if len(binaries) > 1:
        result = run_group(arguments.process, binaries, options, arguments.card)
    else:
        result = run_for_json(binaries[0], ["run", *options])
    print(json.dumps(result, indent=2) if arguments.json else run_summary(result), flush=True)
    if arguments.plot:
        plot(result, arguments.plot)
    return 0
