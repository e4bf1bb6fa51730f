"""One event file from those of several jobs."""

import math
from collections.abc import Sequence
from pathlib import Path

from caliburn.errors import InputError
from caliburn.merging.job import Job
from caliburn.merging.sample import Sample, is_les_houches, read_sample
from caliburn.mixing.mix import mix_events
from caliburn.mixing.parts import Part, Subprocess
from caliburn.records import Record
from caliburn.seeds import derived_seed


def event_file_of(job: Job) -> Path:
    """Jobs often run in directories of their own, and their files are moved together."""
    if "events" not in job.record:
        raise InputError(f'"{job.path}" is the result of a run without events')
    named = Path(job.record["events"]["file"])
    for path in (job.path.parent / named, job.path.parent / named.name, named):
        if path.is_file():
            return path
    raise InputError(f'cannot find "{named}", the event file of "{job.path}"')


def sample_of(job: Job) -> Sample:
    sample = read_sample(event_file_of(job))
    expected = (job.seeds, job.fingerprint, job.record["events"]["count"])
    if (sample.job.seeds, sample.job.fingerprint, sample.job.size) != expected:
        raise InputError(f'"{sample.job.path}" is from another run than "{job.path}"')
    return sample


def _is_weighted(sample: Sample) -> bool:
    return bool(sample.job.record["settings"]["events"]["weighted"])


def _weight_factors(samples: Sequence[Sample], sigma_pb: float) -> list[float]:
    """Unweighted events of all jobs get one weight, such that the mean is the cross section."""
    if _is_weighted(samples[0]):
        return [1.0] * len(samples)
    count = sum(sample.job.size for sample in samples)
    unit = sigma_pb * count / math.fsum(s.weight_sum / s.unit_weight for s in samples)
    return [unit / sample.unit_weight for sample in samples]


def merge_events(samples: Sequence[Sample], result: Record, target: Path) -> Record:
    """`result` is the mean of the jobs. Returns a summary of the events."""
    for sample in samples:
        if is_les_houches(sample.job.path) != is_les_houches(target):
            raise InputError(f'"{sample.job.path}" and "{target}" have different formats')
        if _is_weighted(sample) != _is_weighted(samples[0]):
            raise InputError(
                f'"{samples[0].job.path}" and "{sample.job.path}" differ in events.weighted'
            )
    factors = _weight_factors(samples, result["sigma_pb"])
    parts = [Part(s.job.path, s.job.size, f) for s, f in zip(samples, factors, strict=True)]
    process = Subprocess(result["sigma_pb"], result["error_pb"], parts)
    mix_events([process], target, derived_seed(result["seeds"][0], "merge"))

    count = sum(part.count for part in parts)
    summary = {"count": count, "file": str(target), "overweight_count": 0, "overweight_share": 0.0}
    if not _is_weighted(samples[0]):
        units = math.fsum(sample.weight_sum / sample.unit_weight for sample in samples)
        summary["overweight_count"] = sum(sample.overweight_count for sample in samples)
        summary["overweight_share"] = max(0.0, 1 - count / units)
    return summary
