"""Turns Python values into the options of a process binary."""

import os
from collections.abc import Iterable, Iterator, Mapping, Sequence
from pathlib import Path

from caliburn.errors import InputError
from caliburn.files import PathLike
from caliburn.locations import CARDS

Settings = Mapping[str, object] | Iterable[str]
"""{"beams.sqrt_s": 240}, {"beams": {"sqrt_s": 240}} or ["beams.sqrt_s=240"]."""

NO_FILES = (
    "events.count=0",
    *(f"output.{key}=" for key in ("result", "csv", "yoda")),
    *(f"{key}=" for key in ("grids.save", "grids.load", "checkpoint.file")),
)


def _assignments(table: Mapping[str, object], prefix: str = "") -> Iterator[str]:
    for key, value in table.items():
        if isinstance(value, Mapping):
            yield from _assignments(value, f"{prefix}{key}.")
        elif value is None:
            raise InputError(f"the setting {prefix}{key} is None; leave it out for its default")
        else:
            # By its text, since NumPy's booleans are not Python's.
            text = {"True": "true", "False": "false"}.get(str(value), str(value))
            yield f"{prefix}{key}={text}"


def assignments_of(settings: Settings) -> list[str]:
    if isinstance(settings, Mapping):
        return list(_assignments(settings))
    return [settings] if isinstance(settings, str) else list(settings)


def _repeated(option: str, values: Iterable[str]) -> list[str]:
    texts = [values] if isinstance(values, str) else values
    return [word for text in texts for word in (option, text)]


def card_path(card: PathLike) -> str:
    """A name such as "paper-run" means the example card, unless there is a file of that name."""
    name = os.fspath(card)
    examples = {example.stem: example for example in CARDS.glob("*.toml")}
    if name in examples and not Path(name).is_file():
        return str(examples[name])
    return f"./{name}" if name.startswith("-") else name


def binary_arguments(
    card: PathLike | None = None,
    settings: Settings = (),
    cuts: Iterable[str] = (),
    histograms: Iterable[str] = (),
) -> list[str]:
    words = [] if card is None else [card_path(card)]
    words += _repeated("--set", assignments_of(settings))
    return words + _repeated("--cut", cuts) + _repeated("--histogram", histograms)


def with_settings(arguments: Sequence[str], settings: Iterable[str]) -> list[str]:
    """The later of two settings wins."""
    return [*arguments, *(word for setting in settings for word in ("--set", setting))]
