"""What goes into a mixed file."""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path

FORMAT_VERSION = 1
"""Of the files that can be mixed; runtime/files/event_file.h writes it."""


@dataclass(frozen=True)
class Part:
    """The first `count` events of a file, with their weights multiplied by `weight_factor`."""

    path: Path
    count: int
    weight_factor: float = 1.0


@dataclass(frozen=True)
class Subprocess:
    """One numbered process of the mixed file. Its parts are the jobs that generated it."""

    sigma_pb: float
    error_pb: float
    parts: Sequence[Part]


def total_of(subprocesses: Sequence[Subprocess]) -> tuple[float, float]:
    """The cross section and its error."""
    return (
        math.fsum(subprocess.sigma_pb for subprocess in subprocesses),
        math.hypot(*(subprocess.error_pb for subprocess in subprocesses)),
    )


def scaled_weight(text: bytes, factor: float) -> bytes:
    """Twelve digits hide the product's rounding, so weights that should be equal are."""
    return text if factor == 1 else b"%.11e" % (float(text) * factor)
