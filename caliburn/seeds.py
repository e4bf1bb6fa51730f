"""Seeds for the parts of a job."""

import hashlib


def derived_seed(seed: int, purpose: str) -> int:
    """Unlike seed + n, this does not meet the seeds of the next job on a farm."""
    return int.from_bytes(hashlib.sha256(f"{seed} {purpose}".encode()).digest()[:8]) >> 1
