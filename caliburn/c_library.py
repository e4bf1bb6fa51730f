"""Loads the C library of a process, and wraps runtime/frontend/caliburn.h."""

import ctypes
import functools
import os
import warnings
import weakref
from collections.abc import Iterable
from ctypes import byref, c_char_p, c_double, c_size_t, c_void_p
from pathlib import Path
from tempfile import TemporaryDirectory

import numpy as np
from numpy.typing import NDArray

from caliburn.arguments import Settings, assignments_of, card_path
from caliburn.building.builder import build_shared_library, shared_library_beside
from caliburn.building.request import parse_request
from caliburn.errors import InputError, RunError
from caliburn.files import PathLike

_LABELS = ("pdg_id", "status", "mother", "colour", "anticolour", "helicity")
_PARTICLE = np.dtype([("momentum", "f8", 4), ("mass", "f8"), *((name, "i4") for name in _LABELS)])
_EVENT = np.dtype([("weight", "f8"), ("scale", "f8"), ("size", "i8"), ("particles", _PARTICLE, 10)])
_BAD_INPUT = 2


def _load(path: Path) -> ctypes.CDLL:
    # For a name that it has seen, the loader would give the old code even after a rebuild.
    with TemporaryDirectory() as directory:
        alias = Path(directory) / path.name
        alias.symlink_to(path)
        library = ctypes.CDLL(str(alias))
    library.caliburn_error.restype = library.caliburn_warnings.restype = c_char_p
    library.caliburn_weight_name.restype = c_char_p
    library.caliburn_weight_count.restype = c_size_t
    library.caliburn_close.restype = None
    return library


@functools.cache
def _library_named(process: str) -> ctypes.CDLL:
    return _load(build_shared_library(parse_request(process)))


@functools.cache
def _library_beside(binary: Path, _build_time: int) -> ctypes.CDLL | None:
    path = shared_library_beside(binary)
    return _load(path) if path else None


def library_of(process: str | Path) -> ctypes.CDLL | None:
    """None for a binary that has been copied from where it was built."""
    if isinstance(process, str):
        return _library_named(process)
    return _library_beside(process.resolve(), process.stat().st_mtime_ns)


def _lines(texts: Iterable[str]) -> bytes:
    lines = [texts] if isinstance(texts, str) else list(texts)
    for line in lines:
        if "\0" in line:
            raise InputError(f"{line!r} holds a null character")
    return os.fsencode("\n".join(line.replace("\n", " ") for line in lines))


class Handle:
    """A process with its settings."""

    def __init__(
        self, library: ctypes.CDLL, card: PathLike | None, settings: Settings, cuts: Iterable[str]
    ) -> None:
        self._library = library
        self._handle = c_void_p()
        path = None if card is None else os.fsencode(card_path(card))
        if path is not None and (not path or b"\0" in path):
            raise InputError(f"{card!r} is not the name of a card")
        texts = _lines(assignments_of(settings)), _lines(cuts)
        self._check(library.caliburn_open(path, *texts, byref(self._handle)))
        # At exit, another thread may still be using it.
        weakref.finalize(self, library.caliburn_close, self._handle).atexit = False

    def _check(self, status: int) -> None:
        if status != 0:
            message = self._library.caliburn_error().decode(errors="replace")
            raise InputError(message) if status == _BAD_INPUT else RunError(message)

    def me2(self, rows: NDArray[np.float64]) -> NDArray[np.float64]:
        rows = np.require(rows, np.float64, ["C_CONTIGUOUS", "ALIGNED"])
        values = np.empty(len(rows))
        arguments = c_size_t(len(rows)), rows.ctypes, values.ctypes
        self._check(self._library.caliburn_me2(self._handle, *arguments))
        return values

    def integrate(self) -> tuple[float, float]:
        sigma, error = c_double(), c_double()
        self._check(self._library.caliburn_integrate(self._handle, byref(sigma), byref(error)))
        for line in self._library.caliburn_warnings(self._handle).splitlines():
            warnings.warn(line.decode(errors="replace"), stacklevel=3)
        return sigma.value, error.value

    def draw(self, count: int) -> tuple[NDArray[np.void], dict[str, NDArray[np.float64]]]:
        """Returns the events, and their weights under each [[weight]]."""
        library, handle = self._library, self._handle
        names = [
            library.caliburn_weight_name(handle, c_size_t(index)).decode()
            for index in range(library.caliburn_weight_count(handle))
        ]
        events, weights = np.empty(count, _EVENT), np.empty((count, len(names)))
        arguments = c_size_t(count), events.ctypes, weights.ctypes
        self._check(library.caliburn_draw_with_weights(handle, *arguments))
        return events, dict(zip(names, weights.T, strict=True))
