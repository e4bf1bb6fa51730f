"""Plots, scans and showers, whose files appear complete or not at all, as those of a run do."""

import gzip
import os
import shutil
import tempfile
from collections.abc import Iterable, Iterator
from contextlib import ExitStack, contextmanager
from pathlib import Path
from typing import IO

from caliburn.errors import InputError
from caliburn.files import PathLike, replacing

_MOST_LINKS = 40


def is_stream(path: PathLike) -> bool:
    """Pipes, devices and open descriptors are written directly, and never replaced."""
    place = Path(path)
    if place.exists() and not place.is_file():
        return True
    for _ in range(_MOST_LINKS):
        if not place.is_symlink():
            break
        if os.path.realpath(place.parent) == os.path.realpath("/proc/self/fd"):
            return True
        place = place.parent / place.readlink()
    return False


def _regular_file(path: PathLike) -> Path | None:
    """Returns the file that `path` would replace, after checking that it may."""
    try:
        is_directory = Path(path).is_dir() or os.fspath(path).endswith("/")
        Path(path).stat()
        is_writable = os.access(path, os.W_OK)
    except FileNotFoundError:
        is_writable = True
    if is_directory or not is_writable:
        raise OSError(0, "Is a directory" if is_directory else "Permission denied")
    if is_stream(path):
        return None
    file = Path(path).resolve()
    tempfile.TemporaryFile(dir=file.parent).close()
    return file


def check_output_paths(paths: Iterable[PathLike], inputs: Iterable[PathLike] = ()) -> None:
    """Refuses a path that cannot be written, or that names an input or another output."""
    taken = {Path(os.path.realpath(path)): f'the input "{path}"' for path in inputs}
    for path in paths:
        try:
            file = _regular_file(path)
        except OSError as error:
            raise InputError(f'cannot write "{path}": {error.strerror}') from None
        if file in taken:
            raise InputError(f'"{path}" would overwrite {taken[file]}; choose another name')
        if file is not None:
            taken[file] = f'the output "{path}"'


@contextmanager
def writing(path: PathLike) -> Iterator[IO[bytes]]:
    """Opens a file that takes its name only if the block succeeds."""
    try:
        with ExitStack() as stack:
            direct = is_stream(path)
            if direct:
                file = stack.enter_context(Path(path).open("ab"))
            else:
                target = Path(path).resolve()
                temporary = stack.enter_context(replacing(target))
                file = stack.enter_context(temporary.open("wb"))
                if target.exists():
                    shutil.copymode(target, temporary)
            yield file
            file.flush()
            if not direct:
                os.fsync(file.fileno())
    except OSError as error:
        if error.filename is None and error.errno is not None:
            error.filename = os.fspath(path)
        raise


def write_text(path: PathLike, text: str) -> None:
    content = text.encode()
    with writing(path) as file:
        file.write(gzip.compress(content, mtime=0) if os.fspath(path).endswith(".gz") else content)


def require_rereadable(card: PathLike | None) -> None:
    if card is not None and not Path(card).is_dir() and is_stream(card):
        raise InputError(f'the card "{card}" is read for each run, so it must be a plain file')
