"""Does for a group of final states what `run` does for one."""

import json
import resource
import time
from collections.abc import Sequence
from contextlib import ExitStack
from pathlib import Path

from caliburn.arguments import NO_FILES, ONE_RUN_FILES, with_settings
from caliburn.binary import settings_of
from caliburn.errors import InputError
from caliburn.files import PathLike
from caliburn.grouping.events import generate_mixed
from caliburn.grouping.members import require_rereadable, run_members, sum_of
from caliburn.mixing.mix import format_suffix
from caliburn.outputs.files import check_output_paths, writing
from caliburn.outputs.histograms import histograms_as_csv, histograms_as_yoda
from caliburn.records import Record


def _cpu_seconds() -> float:
    usages = map(resource.getrusage, (resource.RUSAGE_SELF, resource.RUSAGE_CHILDREN))
    return sum(usage.ru_utime + usage.ru_stime for usage in usages)


def _check_outputs(settings: Record, card: PathLike | None) -> None:
    output, events = settings["output"], settings["events"]
    for section, _, name in (key.partition(".") for key in ONE_RUN_FILES):
        if settings[section][name]:
            raise InputError(f"{section}.{name}: a group has none; run its processes one by one")
    for key in ("csv", "yoda"):
        if output[key] and not settings["histogram"]:
            raise InputError(
                f"output.{key}: there is no histogram to write; add a [[histogram]] or --histogram"
            )
    paths = [path for path in output.values() if path]
    if events["count"]:
        format_suffix(events["file"])
        paths.append(events["file"])
    check_output_paths(paths, inputs=[card] if card else [])


def _write_outputs(result: Record) -> None:
    texts = {
        "result": lambda: json.dumps(result, indent=2) + "\n",
        "csv": lambda: histograms_as_csv(result["histograms"]),
        "yoda": lambda: histograms_as_yoda(result["histograms"], result["process"]),
    }
    with ExitStack() as committed_together:
        for key, path in result["settings"]["output"].items():
            if path:
                file = committed_together.enter_context(writing(path))
                file.write(texts[key]().encode())
                file.flush()


def run_group(
    name: str, binaries: Sequence[Path], arguments: Sequence[str], card: PathLike | None
) -> Record:
    """`arguments` are those of a binary's run command, the card among them."""
    require_rereadable(card)
    cpu_start, wall_start = _cpu_seconds(), time.monotonic()
    settings = settings_of(binaries[0], arguments)
    _check_outputs(settings, card)
    if settings["events"]["count"]:
        members, events = generate_mixed(binaries, arguments, settings)
        result = sum_of(name, members) | {"events": events}
    else:
        silent = with_settings(arguments, NO_FILES)
        result = sum_of(name, run_members(binaries, [silent] * len(binaries)))
    result["settings"] = settings
    result["cpu_seconds"] = _cpu_seconds() - cpu_start
    result["wall_seconds"] = time.monotonic() - wall_start
    _write_outputs(result)
    return result
