"""Where the sources are, and where builds go: build/ in a checkout, a cache when installed."""

import functools
import hashlib
import os
import platform
from pathlib import Path

from generator.catalogue import CATALOGUE_FILE

SOURCE_ROOT = CATALOGUE_FILE.parents[1]
"""Holds generator/, templates/, runtime/ and processes/: the checkout, or the installed package."""

CARDS = SOURCE_ROOT / "processes" / "cards"
IS_CHECKOUT = Path(__file__).resolve().parent != SOURCE_ROOT


def _processor_features() -> str:
    try:
        with Path("/proc/cpuinfo").open() as lines:
            return next((line for line in lines if line.startswith(("flags", "Features"))), "")
    except OSError:
        return platform.processor()


@functools.cache
def _cache_key() -> str:
    """Separates installations, and the unlike machines of a cluster that share a home directory."""
    release = (SOURCE_ROOT / "release.txt").read_text().strip()
    compiler = [os.environ.get(name, "") for name in ("CXX", "CXXFLAGS")]
    machine = [platform.machine(), *platform.libc_ver(), _processor_features(), *compiler]
    digest = hashlib.sha256(repr([str(SOURCE_ROOT), *machine]).encode()).hexdigest()
    return f"{release}-{digest[:8]}"


def build_root() -> Path:
    if IS_CHECKOUT:
        return SOURCE_ROOT / (os.environ.get("CALIBURN_BUILD") or "build")
    user_cache = Path(os.environ.get("XDG_CACHE_HOME") or Path.home() / ".cache")
    return (
        Path(os.environ.get("CALIBURN_CACHE") or user_cache / "caliburn").resolve() / _cache_key()
    )


def runtime_directory() -> Path:
    return build_root() / "runtime"
