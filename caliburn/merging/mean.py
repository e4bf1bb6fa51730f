"""The mean of jobs.

A job counts by its size. Weights from the jobs' own errors would favour those that missed the rare
large weights, and bias the mean low.
"""

from collections.abc import Sequence

import numpy as np

from caliburn.merging.job import Job
from caliburn.records import FORMAT_VERSION, Record


def _mean_of(values: Sequence[Record], shares: Sequence[float]) -> Record:
    """Each has sigma_pb and error_pb, as numbers or as lists."""
    sigmas = np.array([value["sigma_pb"] for value in values], dtype=np.float64)
    errors = np.array([value["error_pb"] for value in values], dtype=np.float64)
    return {
        "sigma_pb": np.dot(shares, sigmas).tolist(),
        "error_pb": np.sqrt(np.dot(np.square(shares), np.square(errors))).tolist(),
    }


def _mean_of_bins(bins: Sequence[Record], shares: Sequence[float]) -> Record:
    entries = np.sum([each["entries"] for each in bins], axis=0).tolist()
    return _mean_of(bins, shares) | {"entries": entries}


def _mean_of_histograms(histograms: Sequence[Record], shares: Sequence[float]) -> Record:
    overflows = {
        side: _mean_of_bins([histogram[side] for histogram in histograms], shares)
        for side in ("underflow", "overflow")
    }
    return histograms[0] | _mean_of_bins(histograms, shares) | overflows


def mean_of_jobs(jobs: Sequence[Job]) -> Record:
    """A result in the shape of one run's."""
    records = [job.record for job in jobs]
    total = sum(job.size for job in jobs)
    shares = [job.size / total for job in jobs]
    histograms = zip(*(record["histograms"] for record in records), strict=True)
    additive = ("points", "cpu_seconds", "wall_seconds")
    return {
        "format": FORMAT_VERSION,
        "version": records[0].get("version"),
        "process": records[0]["process"],
        "fingerprint": jobs[0].fingerprint,
        "complete": all(record.get("complete", True) for record in records),
        **_mean_of(records, shares),
        **{key: sum(record.get(key, 0) for record in records) for key in additive},
        "seeds": [seed for job in jobs for seed in job.seeds],
        "warnings": list(dict.fromkeys(w for r in records for w in r.get("warnings", []))),
        "settings": records[0]["settings"],
        "histograms": [_mean_of_histograms(alike, shares) for alike in histograms],
    }
