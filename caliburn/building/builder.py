"""Builds a process: generates its code, and compiles that against the runtime."""

import os
from collections.abc import Iterable
from dataclasses import replace
from pathlib import Path

from caliburn.building.recipe import LIBRARY, ninja_file, object_of, shared_library_of
from caliburn.building.request import BuildRequest, parse_request
from caliburn.building.sources import USER_CUTS, update_sources
from caliburn.building.toolchain import build_runtime, ninja
from caliburn.errors import BuildError, InputError
from caliburn.files import PathLike, copy_if_changed, locked, write_if_changed
from caliburn.locations import IS_CHECKOUT, build_root

_LONGEST_FILE_NAME = 255


def _build(request: BuildRequest, target: str) -> Path:
    directory = build_root() / "processes" / request.key
    # An installation's sources never change, so a farm's jobs need neither locks nor a compiler.
    if not IS_CHECKOUT and request.cuts is None and (directory / target).exists():
        return directory / target
    toolchain = build_runtime(request.variant)
    with locked(directory):
        recipe = ninja_file(request, update_sources(request, directory), toolchain)
        write_if_changed(directory / "build.ninja", recipe.encode())
        if request.cuts is None:
            ninja(directory, target, f"Building {request.key}.")
            return directory / target
        # The generated code is known to compile and link, so a failure comes from the user's file.
        try:
            ninja(directory, object_of(USER_CUTS), "")
            ninja(directory, target, f"Building {request.key}.")
        except BuildError as error:
            raise InputError(f'with the cuts file "{request.cuts}", {error}') from None
    return directory / target


def build_binary(request: BuildRequest) -> Path:
    return _build(request, request.binary)


def build_library(request: BuildRequest) -> Path:
    return _build(request, LIBRARY)


def build_shared_library(request: BuildRequest) -> Path:
    return _build(request, shared_library_of(request.name))


def shared_library_beside(binary: Path) -> Path | None:
    """Links the library from a binary's own objects, if it still lies where it was built."""
    directory = binary.parent
    if directory.parent != (build_root() / "processes").resolve():
        return None
    library = directory / shared_library_of(binary.stem)
    if not library.exists() or library.stat().st_mtime_ns < binary.stat().st_mtime_ns:
        with locked(directory):
            ninja(directory, library.name, "")
    return library


def _named_binary(name: str) -> Path:
    is_plain = "/" not in name and name.isprintable() and not name.startswith(".")
    if not is_plain or len(os.fsencode(name)) > _LONGEST_FILE_NAME:
        raise InputError(f"the binary's name must be a plain file name, not {name!r}")
    if name == "caliburn":
        raise InputError(
            'the name "caliburn" belongs to the command; choose another for the binary'
        )
    path = (build_root() / "bin" if IS_CHECKOUT else Path.cwd()) / name
    if path.is_dir():
        raise InputError(f'the binary\'s name "{name}" is that of a directory')
    return path


def build(
    process: str,
    *,
    massless: str | Iterable[str] = (),
    gauge: str = "unitary",
    cuts: PathLike | None = None,
    out: str | None = None,
    mpi: bool = False,
) -> Path:
    """Returns the binary of a process or a group, after building whatever is out of date.

    `out` asks for a copy of that name: in build/bin in a checkout, else in the current directory.
    With `mpi`, the binary spreads its work over the ranks of mpirun.
    """
    request = replace(parse_request(process, massless, gauge, cuts), mpi=mpi)
    if not out:
        return build_binary(request)
    named = _named_binary(out)
    copy_if_changed(build_binary(request), named)
    return named


def binary_of(process: str | Path) -> Path:
    return process.absolute() if isinstance(process, Path) else build(process)
