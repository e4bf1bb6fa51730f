"""Combines jobs that differ only in their seeds. The work is done in runtime/files/merge.cpp."""

import json
import os
from collections.abc import Iterable

from caliburn.binary import run_for_text
from caliburn.building.toolchain import file_tool
from caliburn.files import PathLike
from caliburn.results import Result

Paths = PathLike | Iterable[PathLike]


def _names(paths: Paths) -> list[str]:
    return [
        os.fspath(path) for path in ([paths] if isinstance(paths, str | os.PathLike) else paths)
    ]


def merge_report(inputs: Paths, outputs: Paths, *options: str) -> str:
    words = [word for path in _names(outputs) for word in ("--output", path)]
    return run_for_text(file_tool(), ["merge", *options, *words, "--", *_names(inputs)])


def merge(inputs: Iterable[PathLike], outputs: Paths = ()) -> Result:
    """Combines jobs with the same physics and different seeds.

    `inputs` are their JSON results, or else their event files. The name of each output says what
    goes there: .json, .csv, .yoda, .lhe or .hepmc.
    """
    return Result.from_record(json.loads(merge_report(inputs, outputs, "--json")))
