"""The JSON of runs, scans and merges, and the one way to read it from a file."""

import json
from pathlib import Path
from typing import Any

from caliburn.errors import InputError
from caliburn.files import PathLike

FORMAT_VERSION = 1
_LARGEST_FILE_MIB = 256

Record = dict[str, Any]


def read_within_limit(path: PathLike) -> bytes:
    most = _LARGEST_FILE_MIB << 20
    try:
        # A pipe or device has no size to go by.
        if Path(path).stat().st_size <= most:
            with Path(path).open("rb") as file:
                if len(text := file.read(most + 1)) <= most:
                    return text
    except OSError as error:
        raise InputError(f'cannot read "{path}": {error.strerror}') from None
    raise InputError(f'"{path}" is larger than the limit of {_LARGEST_FILE_MIB} MiB')


def read_record(path: PathLike) -> Record:
    text = read_within_limit(path)
    try:
        record = json.loads(text)
    except RecursionError:
        raise InputError(f'"{path}" is nested beyond the limit of any result') from None
    except ValueError:
        record = None
    if not isinstance(record, dict) or "process" not in record:
        raise InputError(f'"{path}" is not a JSON result of run or scan')
    if record.get("format") != FORMAT_VERSION:
        raise InputError(f'"{path}": this version reads format {FORMAT_VERSION} only')
    return record
