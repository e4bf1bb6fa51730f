"""Runs the final states of a group one after the other, and adds up their results."""

import math
from collections.abc import Sequence
from pathlib import Path

import numpy as np

from caliburn.arguments import with_settings
from caliburn.binary import run_for_json
from caliburn.errors import InputError, naming
from caliburn.files import PathLike
from caliburn.outputs.files import is_stream
from caliburn.records import Record
from caliburn.seeds import derived_seed


def require_rereadable(card: PathLike | None) -> None:
    if card is not None and not Path(card).is_dir() and is_stream(card):
        raise InputError(f'the card "{card}" is read for each run, so it must be a plain file')


def run_members(binaries: Sequence[Path], arguments: Sequence[Sequence[str]]) -> list[Record]:
    """The first member has the card's seed, and each of the others one derived from it."""
    records: list[Record] = []
    for binary, own in zip(binaries, arguments, strict=True):
        if records:
            seed = derived_seed(records[0]["settings"]["integration"]["seed"], binary.name)
            own = with_settings(own, [f"integration.seed={seed}"])
        with naming(binary.name):
            records.append(run_for_json(binary, ["run", *own]))
    return records


def _sum_of_bins(bins: Sequence[Record]) -> Record:
    return {
        "sigma_pb": np.sum([each["sigma_pb"] for each in bins], axis=0).tolist(),
        "error_pb": np.linalg.norm([each["error_pb"] for each in bins], axis=0).tolist(),
        "entries": np.sum([each["entries"] for each in bins], axis=0).tolist(),
    }


def _sum_of_histograms(histograms: Sequence[Record]) -> Record:
    overflows = {
        side: _sum_of_bins([histogram[side] for histogram in histograms])
        for side in ("underflow", "overflow")
    }
    return histograms[0] | _sum_of_bins(histograms) | overflows


def sum_of(name: str, members: Sequence[Record]) -> Record:
    """A result in the shape of one process's, with the members' own results inside."""
    additive = ("points", "cpu_seconds", "wall_seconds")
    histograms = zip(*(member["histograms"] for member in members), strict=True)
    return {
        "format": members[0]["format"],
        "version": members[0]["version"],
        "process": name,
        "sigma_pb": math.fsum(member["sigma_pb"] for member in members),
        "error_pb": math.hypot(*(member["error_pb"] for member in members)),
        **{key: sum(member[key] for member in members) for key in additive},
        "warnings": [f"{m['process']}: {warning}" for m in members for warning in m["warnings"]],
        "settings": members[0]["settings"],
        "histograms": [_sum_of_histograms(alike) for alike in histograms],
        "members": list(members),
    }
