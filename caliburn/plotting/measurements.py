"""Reads measured cross sections, in the CSV form that a scan writes."""

import csv
import io
import math

from caliburn.errors import InputError
from caliburn.files import PathLike
from caliburn.records import Record, read_within_limit

_NUMBERS = ("value", "sigma_pb", "error_pb")


def read_measurements(path: PathLike) -> Record:
    """Gives one curve in the shape of a scan. Lines that start with # are comments."""
    text = io.StringIO(read_within_limit(path).decode("utf-8-sig", "replace"), newline=None)
    try:
        rows = list(csv.DictReader(line for line in text if not line.startswith("#")))
        values, sigmas, errors = ([float(row[name]) for row in rows] for name in _NUMBERS)
        ((label, key),) = {(row["curve"], row["key"]) for row in rows}
    except (csv.Error, KeyError, TypeError, ValueError):
        raise InputError(
            f'"{path}" must hold the columns curve, key, {", ".join(_NUMBERS)}, for one curve'
        ) from None
    if not all(map(math.isfinite, values + sigmas + errors)) or min(errors) < 0:
        raise InputError(f'"{path}" has a number that is not finite, or a negative error')
    curve = {"label": label, "sigma_pb": sigmas, "error_pb": errors, "is_measured": True}
    return {"process": "", "key": key, "values": values, "curves": [curve]}
