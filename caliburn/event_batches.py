"""Events as NumPy arrays, drawn in-process and without a file."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field
from numbers import Integral
from pathlib import Path

import numpy as np
from numpy.typing import NDArray

from caliburn.arguments import Settings, assignments_of
from caliburn.c_library import Handle, library_of
from caliburn.errors import InputError
from caliburn.files import PathLike


@dataclass(frozen=True, eq=False)
class EventBatch:
    """Consecutive events of a run; the first axis of each array counts them."""

    sigma_pb: float
    error_pb: float
    weight: NDArray[np.float64]
    """In pb; the mean over a run is the cross section."""
    scale: NDArray[np.float64]
    size: NDArray[np.int64]
    """How many of an event's ten particles are in use."""
    particles: NDArray[np.void]
    """Records of momentum, mass, pdg_id, status, mother, colour, anticolour and helicity."""
    weights: dict[str, NDArray[np.float64]] = field(default_factory=dict)
    """What takes the place of `weight` under each [[weight]] of the card, by name."""

    def __len__(self) -> int:
        return len(self.weight)

    @property
    def fermions(self) -> NDArray[np.void]:
        """The records of particles 3 to 6, of shape (events, 4)."""
        return np.take_along_axis(self.particles, self.size[:, None] + np.arange(-4, 0), axis=1)


def _batch(handle: Handle, count: int, sigma_pb: float, error_pb: float) -> EventBatch:
    records, weights = handle.draw(count)
    fields = {name: records[name] for name in ("weight", "scale", "size", "particles")}
    return EventBatch(sigma_pb, error_pb, **fields, weights=weights)


def _require_count(name: str, value: object, least: int) -> None:
    if not isinstance(value, Integral) or int(value) < least:
        raise InputError(f"{name} must be an integer of at least {least}, not {value!r}")


def events(
    process: str | Path,
    card: PathLike | None = None,
    *,
    count: int,
    batch_size: int = 10_000,
    settings: Settings = (),
    cuts: Iterable[str] = (),
) -> Iterator[EventBatch]:
    """Integrates at once, and then draws `count` events, a batch at a time."""
    _require_count("count", count, 0)
    _require_count("batch_size", batch_size, 1)
    library = library_of(process)
    if library is None:
        raise InputError(
            f'"{process}" is a copy of a binary, and has no library beside it; give the name of '
            "the process, or the path that caliburn.build returns without out="
        )
    handle = Handle(library, card, [*assignments_of(settings), f"events.count={count}"], cuts)
    cross_section = handle.integrate()
    return (
        _batch(handle, min(batch_size, count - first), *cross_section)
        for first in range(0, count, batch_size)
    )
