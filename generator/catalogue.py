"""The 108 final states, each in one order; processes/catalogue.txt lists them."""

import functools
from pathlib import Path

CATALOGUE_FILE = Path(__file__).resolve().parents[1] / "processes" / "catalogue.txt"


@functools.cache
def catalogue() -> tuple[str, ...]:
    lines = (line.partition("#")[0].strip() for line in CATALOGUE_FILE.read_text().splitlines())
    return tuple(filter(None, lines))
