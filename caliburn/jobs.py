"""The commands of a process binary, as functions.

`process` is the name of a final state or a sample, which is built on first use, or the Path of a
binary from caliburn.build.
"""

from collections.abc import Iterable
from pathlib import Path
from typing import Any

import numpy as np
from numpy.typing import ArrayLike, NDArray

from caliburn.arguments import Settings, binary_arguments
from caliburn.binary import run_for_json, run_for_text
from caliburn.building.builder import binary_of
from caliburn.c_library import Handle, library_of
from caliburn.errors import InputError
from caliburn.files import PathLike
from caliburn.results import Result

_POINT_SHAPE = (6, 4)
_POINTS_AT_ONCE = 100_000


def run(
    process: str | Path,
    card: PathLike | None = None,
    *,
    settings: Settings = (),
    cuts: Iterable[str] = (),
    histograms: Iterable[str] = (),
) -> Result:
    """Integrates, and writes what the card asks for. A histogram is "mass(5,6):60:60:100"."""
    arguments = binary_arguments(card, settings, cuts, histograms)
    return Result.from_record(run_for_json(binary_of(process), ["run", *arguments]))


def info(process: str | Path, *, settings: Settings = ()) -> dict[str, Any]:
    """Diagrams, currents, channels, operation counts and build options."""
    return run_for_json(binary_of(process), ["info", *binary_arguments(settings=settings)])


def _me2_from_text(binary: Path, arguments: list[str], rows: NDArray[Any]) -> NDArray[np.float64]:
    values = np.empty(len(rows))
    for start in range(0, len(rows), _POINTS_AT_ONCE):
        part = slice(start, start + _POINTS_AT_ONCE)
        text = "".join(" ".join(map(str, row)) + "\n" for row in rows[part].tolist())
        values[part] = run_for_text(binary, ["me2", *arguments], text).split()
    return values


def me2(
    process: str | Path,
    momenta: ArrayLike,
    card: PathLike | None = None,
    *,
    settings: Settings = (),
) -> NDArray[np.float64]:
    """|M|^2 of momenta of shape (..., 6, 4): E, px, py, pz of particles 1 to 6.

    Doubles are evaluated in-process. Strings go to the binary, with all their digits.
    """
    points = np.asarray(momenta)
    if points.shape[-2:] != _POINT_SHAPE:
        raise InputError(f"the momenta must have the shape (..., 6, 4), not {points.shape}")
    rows = points.reshape(-1, np.prod(_POINT_SHAPE))
    if np.can_cast(rows.dtype, np.float64) and (library := library_of(process)):
        values = Handle(library, card, settings, ()).me2(rows)
    else:
        values = _me2_from_text(binary_of(process), binary_arguments(card, settings), rows)
    return values.reshape(points.shape[:-2])
