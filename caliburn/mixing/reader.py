"""Cuts an event file into its header and the text of each event."""

import gzip
import zlib
from collections.abc import Iterator
from pathlib import Path

from caliburn.errors import InputError

_BLOCK_BYTES = 1 << 16
_LONGEST_RECORD_MIB = 4


def _blocks(path: Path) -> Iterator[bytes]:
    try:
        with gzip.open(path) if path.suffix == ".gz" else path.open("rb") as file:
            while block := file.read(_BLOCK_BYTES):
                yield block
    except (OSError, EOFError, zlib.error) as error:
        raise InputError(f'cannot read "{path}": {error}') from None


def records(path: Path, event_start: bytes, closing_line: bytes) -> Iterator[bytes]:
    """Yields the header and then each event, without `event_start` and the last newline."""
    rest = b""
    for block in _blocks(path):
        *complete, rest = (rest + block).split(b"\n" + event_start)
        yield from complete
        if len(rest) > _LONGEST_RECORD_MIB << 20:
            raise InputError(
                f'"{path}" has a header or an event beyond the limit of {_LONGEST_RECORD_MIB} MiB'
            )
    last, closing, after = rest.rpartition(b"\n" + closing_line)
    if not closing or after.strip():
        raise InputError(f'"{path}" is cut short, or is not an event file of this format')
    yield last
