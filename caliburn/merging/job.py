"""One job of a batch farm, and whether several can be merged."""

import re
import warnings
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from caliburn.errors import InputError
from caliburn.records import Record
from caliburn.results import load_result

_PHYSICS_SECTIONS = ("beams", "model", "masses", "yukawa", "isr")


@dataclass(frozen=True)
class Job:
    path: Path
    record: Record
    """A result, or as much of one as an event file tells."""
    size: int
    """Its share in the mean: its points, or for an event file its events."""

    @property
    def seeds(self) -> list[int]:
        """A merged result has several."""
        seeds = self.record.get("seeds") or [self.record["settings"]["integration"]["seed"]]
        return [int(seed) for seed in seeds]

    @property
    def fingerprint(self) -> str:
        """That of a group is made of its members'."""
        members = self.record.get("members", [self.record])
        return "-".join(member["fingerprint"] for member in members)


def read_job(path: Path) -> Job:
    record = dict(load_result(path).record)
    if not {"fingerprint", "members"} & record.keys():
        raise InputError(f'"{path}" is not a result with a fingerprint')
    if record["points"] == 0:
        raise InputError(f'"{path}" has no points, as its run stopped in the warm-up; resume it')
    if not record.get("complete", True):
        warnings.warn(f'"{path}" is the partial result of a stopped run', stacklevel=2)
    return Job(path, record, record["points"])


def _physics(record: Record) -> Iterator[tuple[str, Any]]:
    settings = record["settings"]
    yield "process", record["process"]
    yield "cuts", sorted({re.sub(r"\s", "", cut) for cut in settings["cuts"]})
    for section in _PHYSICS_SECTIONS:
        yield from ((f"{section}.{key}", value) for key, value in settings[section].items())
    yield "integration.volume", settings["integration"]["volume"]


def _difference(ours: Mapping[str, Any], theirs: Mapping[str, Any]) -> str:
    for key in {**ours, **theirs}:
        if ours.get(key) != theirs.get(key):
            return f"{key} is {ours.get(key)} in the first and {theirs.get(key)} in the second"
    return "their binaries were built with different CUTS files"


def _binning(job: Job) -> list[Any]:
    return [(re.sub(r"\s", "", h["observable"]), h["edges"]) for h in job.record["histograms"]]


def require_mergeable(jobs: Sequence[Job]) -> None:
    first = jobs[0]
    if len(versions := {job.record.get("version") for job in jobs}) > 1:
        names = ", ".join(sorted(map(str, versions)))
        warnings.warn(f"the jobs come from different versions of Caliburn: {names}", stacklevel=2)
    owners: dict[int, Path] = {}
    for job in jobs:
        both = f'"{first.path}" and "{job.path}"'
        if job.fingerprint != first.fingerprint:
            cause = _difference(dict(_physics(first.record)), dict(_physics(job.record)))
            raise InputError(f"{both} have different physics: {cause}")
        if _binning(job) != _binning(first):
            raise InputError(f"{both} have different histograms")
        for seed in job.seeds:
            if seed in owners:
                raise InputError(
                    f'"{owners[seed]}" and "{job.path}" have the same seed, {seed}, so their '
                    "points repeat; give each job its own integration.seed"
                )
            owners[seed] = job.path
