"""Lays out the C library of a process, with its headers and CMake package, under a prefix."""

from pathlib import Path

from caliburn.building.builder import build_shared_library
from caliburn.building.request import BuildRequest
from caliburn.errors import InputError
from caliburn.files import copy_if_changed
from caliburn.locations import SOURCE_ROOT

_COMMON_FILES = {
    "runtime/frontend/caliburn.h": "include",
    "runtime/frontend/caliburn.f90": "include",
    "cmake/package/CaliburnConfig.cmake": "lib/cmake/Caliburn",
}


def install_library(request: BuildRequest, prefix: Path) -> Path:
    """Returns the library's path. Any number of processes can share a prefix."""
    if prefix.exists() and not prefix.is_dir():
        raise InputError(f'the library\'s prefix "{prefix}" is a file; name a directory')
    library = build_shared_library(request)
    for name, directory in _COMMON_FILES.items():
        copy_if_changed(SOURCE_ROOT / name, prefix / directory / Path(name).name)
    installed = prefix.absolute() / "lib" / library.name
    copy_if_changed(library, installed)
    return installed
