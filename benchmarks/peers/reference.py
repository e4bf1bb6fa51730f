"""The project's reference points and cross sections."""

import json
import math
import re
from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path

DATA = Path(__file__).resolve().parents[2] / "tests/data"


@dataclass(frozen=True)
class Point:
    process: str
    settings: tuple[str, ...]
    region: str
    me2: float
    momenta: str


@dataclass(frozen=True)
class Job:
    name: str
    process: str
    settings: tuple[str, ...]
    cuts: tuple[str, ...]
    sigma_pb: float
    error_pb: float

    @property
    def sqrt_s(self) -> float:
        return float(self._setting("beams.sqrt_s"))

    @property
    def higgs(self) -> bool:
        return self._setting("model.higgs") == "true"

    @property
    def isr(self) -> bool:
        return "isr.mode=collinear" in self.settings

    @property
    def needs_electron_mass(self) -> bool:
        """Only the mass keeps a forward electron finite; elsewhere a peer may drop it."""
        return "e" in self.process.split("-") and not any(c.startswith("cos") for c in self.cuts)

    def _setting(self, key: str) -> str:
        return dict(setting.split("=") for setting in self.settings)[key]


# The test data have no such job, so its cross section is that of a long run of our own.
_FOUR_MUONS = Job(
    "four-muons",
    "mu-mubar-mu-mubar",
    (
        "model.preset=lep2",
        "beams.sqrt_s=240",
        "model.higgs=false",
        "model.scheme=complex-mass",
        "isr.mode=collinear",
        "isr.scale=s",
    ),
    ("mass(3,4) > 5", "mass(3,6) > 5", "mass(4,5) > 5", "mass(5,6) > 5"),
    sigma_pb=4.0678e-3,
    error_pb=8e-7,
)


def points(file: str, process: str) -> list[Point]:
    rows = map(json.loads, (DATA / "me2" / file).read_text().splitlines())
    return [
        Point(process, tuple(row["set"]), row["region"], row["me2"], row["momenta"])
        for row in rows
        if row["process"] == process
    ]


def job(name: str) -> Job:
    if name == _FOUR_MUONS.name:
        return _FOUR_MUONS
    rows = json.loads((DATA / "cross-sections.json").read_text())
    row = next(row for row in rows if row["id"] == name)
    return Job(
        name,
        row["process"],
        tuple(row["set"]),
        tuple(row["cuts"]),
        row["sigma_pb"],
        row["error_pb"],
    )


def identical_particle_factor(process: str) -> int:
    """What the peers divide their squared amplitude by, and our `me2` does not."""
    names = process.split("-")
    return 1 << (len(names) - len(set(names)))


def deviation(values: Sequence[float], expected: Sequence[Point]) -> float:
    """The largest relative difference, and NaN if any value is NaN."""
    differences = [abs(v / point.me2 - 1) for v, point in zip(values, expected, strict=True)]
    return math.nan if any(map(math.isnan, differences)) else max(differences)


def input_lines(expected: Sequence[Point]) -> str:
    return "".join(point.momenta + "\n" for point in expected)


@dataclass(frozen=True)
class Cut:
    """`energy(i) > bound`, `mass(i,j) > bound` or `cos(i,j) < bound`: all that the jobs use."""

    observable: str
    first: int
    last: int
    bound: float


def parse_cut(text: str) -> Cut:
    match = re.fullmatch(r"(energy|mass|cos)\((\d)(?:,(\d))?\) ([<>]) ([\d.]+)", text)
    if match is None or (match[4] == "<") != (match[1] == "cos"):
        raise ValueError(f'the peers\' cards have no form for the cut "{text}"')
    return Cut(match[1], int(match[2]), int(match[3] or match[2]), float(match[5]))
