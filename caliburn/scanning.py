"""The cross section of a process or a group, for each value of a card key."""

import math
from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

import numpy as np
from numpy.typing import NDArray

from caliburn.arguments import NO_FILES, Settings, binary_arguments, with_settings
from caliburn.binary import run_for_json, settings_of
from caliburn.building.builder import binary_of
from caliburn.errors import InputError, naming
from caliburn.files import PathLike
from caliburn.outputs.files import require_rereadable
from caliburn.records import FORMAT_VERSION, Record
from caliburn.results import Result

Observer = Callable[[Sequence[str], Record], None]
"""Gets the settings and the result of each point, as soon as it is done."""


@dataclass(frozen=True, eq=False)
class Scan:
    process: str
    key: str
    values: NDArray[Any]
    sigma_pb: NDArray[np.float64]
    error_pb: NDArray[np.float64]
    results: tuple[Result, ...] = field(repr=False)
    record: Record = field(repr=False)
    """Everything that `scan --json` prints."""


def _typed(values: Sequence[str]) -> list[float] | list[str]:
    try:
        numbers = [int(text) if text.isdecimal() else float(text) for text in values]
    except ValueError:
        return list(values)
    return numbers if all(map(math.isfinite, numbers)) else list(values)


def _check_key(key: str) -> None:
    if key.startswith(("events.", "output.")):
        raise InputError(f"{key} does not change the cross section; a scan writes no such files")


def scan_record(
    binary: Path,
    arguments: Sequence[str],
    key: str,
    values: Sequence[str],
    variants: Sequence[str] = (),
    observer: Observer | None = None,
) -> Record:
    """Runs every point; each of the `variants`, such as "isr.mode=off", gives one curve."""
    if not values:
        raise InputError(f"the scan of {key} has no values")
    variant_keys = {variant.partition("=")[0] for variant in variants}
    if key in variant_keys:
        raise InputError(f"{key} cannot both run along the curves and tell them apart")
    for varied in (key, *variant_keys):
        _check_key(varied)
    points = {
        label: [[*filter(None, [label]), f"{key}={value}"] for value in values]
        for label in variants or [""]
    }
    # A mistyped last value should not wait for all the points before it.
    for point in (point for curve in points.values() for point in curve):
        settings_of(binary, with_settings(arguments, point))

    def run_point(point: list[str]) -> Record:
        own = with_settings(arguments, [*point, *NO_FILES])
        with naming(", ".join(point)):
            result = run_for_json(binary, ["run", *own])
        if observer:
            observer(point, result)
        return result

    def run_curve(label: str) -> Record:
        results = [run_point(point) for point in points[label]]
        columns = {name: [result[name] for result in results] for name in ("sigma_pb", "error_pb")}
        return {"label": label, **columns, "results": results}

    curves = [run_curve(label) for label in points]
    return {
        "format": FORMAT_VERSION,
        "process": curves[0]["results"][0]["process"],
        "key": key,
        "values": _typed(values),
        "curves": curves,
    }


def csv_text(text: str) -> str:
    """A quoted field, which a spreadsheet does not take for a formula."""
    guard = "'" if text.lstrip().startswith(("=", "+", "-", "@")) else ""
    printable = "".join(letter if letter.isprintable() else "\ufffd" for letter in text)
    return '"' + guard + printable.replace('"', '""') + '"'


def scan_as_csv(record: Record) -> str:
    lines = ["curve,key,value,sigma_pb,error_pb,format"]
    for curve in record["curves"]:
        names = f"{csv_text(curve['label'])},{csv_text(record['key'])}"
        rows = zip(record["values"], curve["sigma_pb"], curve["error_pb"], strict=True)
        for value, sigma, error in rows:
            shown = csv_text(value) if isinstance(value, str) else value
            lines.append(f"{names},{shown},{sigma},{error},{FORMAT_VERSION}")
    return "\n".join(lines) + "\n"


def scan(
    process: str | Path,
    key: str,
    values: Iterable[object],
    card: PathLike | None = None,
    *,
    settings: Settings = (),
    cuts: Iterable[str] = (),
    histograms: Iterable[str] = (),
) -> Scan:
    """Runs a process, a group or a binary at each value of a key, and writes no file."""
    require_rereadable(card)
    arguments = binary_arguments(card, settings, cuts, histograms)
    record = scan_record(binary_of(process), arguments, key, [str(value) for value in values])
    (curve,) = record["curves"]
    return Scan(
        process=record["process"],
        key=key,
        values=np.array(record["values"]),
        sigma_pb=np.array(curve["sigma_pb"]),
        error_pb=np.array(curve["error_pb"]),
        results=tuple(map(Result.from_record, curve["results"])),
        record=record,
    )
