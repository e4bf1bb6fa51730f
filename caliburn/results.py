"""The result of a run, as plain records and NumPy arrays."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Any

import numpy as np
from numpy.typing import NDArray

from caliburn.errors import InputError
from caliburn.files import PathLike
from caliburn.records import read_record


@dataclass(frozen=True, eq=False)
class Histogram:
    name: str
    observable: str
    edges: NDArray[np.float64]
    sigma_pb: NDArray[np.float64]
    """The cross section in each bin, not divided by its width."""
    error_pb: NDArray[np.float64]
    entries: NDArray[np.uint64]
    underflow_pb: float
    overflow_pb: float

    @classmethod
    def from_record(cls, record: Mapping[str, Any]) -> "Histogram":
        return cls(
            name=record["name"],
            observable=record["observable"],
            edges=np.array(record["edges"], dtype=np.float64),
            sigma_pb=np.array(record["sigma_pb"], dtype=np.float64),
            error_pb=np.array(record["error_pb"], dtype=np.float64),
            entries=np.array(record["entries"], dtype=np.uint64),
            underflow_pb=record["underflow"]["sigma_pb"],
            overflow_pb=record["overflow"]["sigma_pb"],
        )


@dataclass(frozen=True, eq=False)
class Weight:
    """The result for one [[weight]] of the card."""

    name: str
    sigma_pb: float
    error_pb: float
    shift_error_pb: float
    """The error of its difference from the nominal cross section."""
    histograms: tuple[Histogram, ...] = field(repr=False)

    @classmethod
    def from_record(cls, record: Mapping[str, Any]) -> "Weight":
        sigma, error, shift_error = (record[f"{k}_pb"] for k in ("sigma", "error", "shift_error"))
        histograms = tuple(map(Histogram.from_record, record["histograms"]))
        return cls(record["name"], sigma, error, shift_error, histograms)


@dataclass(frozen=True, eq=False)
class Result:
    process: str
    sigma_pb: float
    error_pb: float
    points: int
    cpu_seconds: float
    wall_seconds: float
    histograms: tuple[Histogram, ...] = field(repr=False)
    settings: Mapping[str, Any] = field(repr=False)
    record: Mapping[str, Any] = field(repr=False)
    """Everything that `run --json` prints."""

    @property
    def weights(self) -> dict[str, Weight]:
        return {each["name"]: Weight.from_record(each) for each in self.record.get("weights", [])}

    @property
    def members(self) -> dict[str, "Result"]:
        """The results of a group's final states."""
        return {
            each["process"]: Result.from_record(each) for each in self.record.get("members", [])
        }

    @classmethod
    def from_record(cls, record: Mapping[str, Any]) -> "Result":
        return cls(
            process=record["process"],
            sigma_pb=record["sigma_pb"],
            error_pb=record["error_pb"],
            points=record["points"],
            cpu_seconds=record["cpu_seconds"],
            wall_seconds=record["wall_seconds"],
            histograms=tuple(map(Histogram.from_record, record["histograms"])),
            settings=record["settings"],
            record=record,
        )


def load_result(path: PathLike) -> Result:
    """Reads what `run --json` or the card's output.result has written."""
    record = read_record(path)
    try:
        return Result.from_record(record)
    except (ValueError, KeyError, TypeError):
        raise InputError(f'"{path}" is not the JSON result of a run') from None
