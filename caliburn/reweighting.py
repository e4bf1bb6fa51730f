"""Adds weights to a Les Houches file, with a binary that has the file's final states."""

import json
import os
from pathlib import Path

from caliburn.arguments import Settings, binary_arguments
from caliburn.binary import run_for_json, run_for_text
from caliburn.building.builder import binary_of
from caliburn.building.toolchain import file_tool
from caliburn.errors import InputError
from caliburn.files import PathLike
from caliburn.outputs.files import check_output_paths, is_stream
from caliburn.records import Record
from generator.catalogue import catalogue
from generator.names import parse_process
from generator.samples import content_of


def _sample_for(source: PathLike) -> str:
    found = json.loads(run_for_text(file_tool(), ["states", os.fspath(source)]))
    if "sample" in found:
        return str(found["sample"])
    if not found["states"]:
        raise InputError(f'"{source}" has no events')
    # One order for each state, and for the list, lets later files use the same build.
    names = {content_of(name): name for name in catalogue()}
    needed = set()
    for name, first_event in found["states"].items():
        try:
            parse_process(name)
        except InputError as error:
            cause = str(error).partition(";")[0]
            raise InputError(f'event {first_event} of "{source}": {cause}') from None
        needed.add(names.setdefault(content_of(name), name))
    return ",".join(sorted(needed))


def reweighting_command(
    source: PathLike,
    card: PathLike | None,
    target: PathLike,
    settings: Settings,
    process: str | Path | None,
) -> tuple[Path, list[str]]:
    """Builds the binary if need be, and returns it with its arguments."""
    check_output_paths([target], inputs=[source])
    if process is None and is_stream(source) and not Path(source).is_dir():
        raise InputError(
            f'"{source}" can be read only once, so its final states cannot be found first; '
            "name them with --process"
        )
    path = os.fspath(source)
    words = ["reweight", f"./{path}" if path.startswith("-") else path]
    words += [*binary_arguments(card, settings), f"--output={os.fspath(target)}"]
    return binary_of(_sample_for(source) if process is None else process), words


def reweight(
    source: PathLike,
    card: PathLike | None,
    target: PathLike,
    *,
    settings: Settings = (),
    process: str | Path | None = None,
) -> Record:
    """Writes the events of `source` to `target`, with the card's weights added.

    `process` is a final state, a group or a binary that has all the file's states; by default they
    are found and built. Returns what `caliburn reweight --json` prints.
    """
    return run_for_json(*reweighting_command(source, card, target, settings, process))
