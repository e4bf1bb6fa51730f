"""Gathers the libraries' headers, archives and licences, so that a wheel's user needs none."""

import os
import re
import shutil
import subprocess
from collections.abc import Iterable
from pathlib import Path
from tempfile import TemporaryDirectory

from scripts.debian_packages import unpack_packages

_ARCHIVES = {"zlib1g-dev": "libz.a", "libdeflate-dev": "libdeflate.a"}
_BOOST_HEADER = re.compile(rb'[<"](boost/[\w/]+\.[hi]p*)[>"]')
# These compute the names of their headers with macros, which no search can follow.
_WHOLE_BOOST_DIRECTORIES = ("config", "preprocessor", "mpl")


def _copy(source: Path, target: Path) -> None:
    target.parent.mkdir(parents=True, exist_ok=True)
    shutil.copyfile(source, target)


def _boost_headers(include: Path, users: Iterable[Path]) -> set[Path]:
    """The part of Boost's 160 MB that some files can reach, whatever the compiler."""
    boost = include / "boost"
    found = {path for name in _WHOLE_BOOST_DIRECTORIES for path in (boost / name).rglob("*.hpp")}
    unread = [*users, *found]
    while unread:
        names = _BOOST_HEADER.findall(unread.pop().read_bytes())
        new = set(filter(Path.is_file, (include / name.decode() for name in names))) - found
        found |= new
        unread += new
    return found


def _headers(include: Path, header: str, project: Path) -> Iterable[Path]:
    top = Path(header).parts[0]
    if top == "boost":
        users = (path for name in ("runtime", "templates") for path in (project / name).rglob("*"))
        return _boost_headers(include, filter(Path.is_file, users))
    if top == "zlib.h":
        return [include / top, include / "zconf.h"]
    if top == header:
        return [include / header]
    return filter(Path.is_file, (include / top).rglob("*"))


def _archive(prefix: Path, package: str) -> Path | None:
    patterns = (f"{folder}/{_ARCHIVES[package]}" for folder in ("lib*", "lib/*-linux-gnu"))
    return next((path for pattern in patterns for path in prefix.glob(pattern)), None)


def _prefix_of(package: str, header: str, prefixes: Iterable[Path]) -> Path | None:
    for prefix in prefixes:
        has_archive = package not in _ARCHIVES or _archive(prefix, package)
        if has_archive and (prefix / "include" / header).exists():
            return prefix
    return None


def _copy_licences(prefix: Path, package: str, target: Path) -> bool:
    """Tells whether there were any."""
    # Boost's package has its version in the name. Debian keeps the common licences apart.
    notices = list(prefix.glob(f"share/doc/{package.replace('-dev', '*-dev')}/copyright"))
    for notice in notices:
        _copy(notice, target / f"{notice.parent.name}.txt")
        for name in re.findall(r"/usr/share/common-licenses/[\w.-]*\w", notice.read_text()):
            if Path(name).is_file():
                _copy(Path(name), target / Path(name).name)
    return bool(notices)


def system_prefixes() -> list[Path]:
    chosen = filter(None, os.environ.get("CMAKE_PREFIX_PATH", "").split(os.pathsep))
    return [*map(Path, chosen), Path("/usr/local"), Path("/usr")]


def _libraries(project: Path) -> dict[str, str]:
    lines = (project / "cmake" / "libraries.txt").read_text().splitlines()
    return dict(line.split() for line in lines if not line.startswith("#"))


def gather_licences(project: Path, target: Path) -> None:
    """Of all that a binary holds: our code, the libraries, and GCC's own."""
    _copy(project / "LICENSE", target / "caliburn.txt")
    gcc = subprocess.check_output(["g++", "-dumpversion"], text=True).strip()
    for package in [*_libraries(project), f"libgcc-{gcc}-dev"]:
        if not any(_copy_licences(prefix, package, target) for prefix in system_prefixes()):
            raise FileNotFoundError(
                f"the licence of {package} must go with the binaries; put it in "
                f"share/doc/{package}/copyright, under a prefix of CMAKE_PREFIX_PATH"
            )


def gather_libraries(project: Path, target: Path, prefixes: list[Path] | None = None) -> None:
    """Takes each library from the first prefix that has it, or else from its Debian package."""
    prefixes = system_prefixes() if prefixes is None else prefixes
    libraries = _libraries(project)
    missing = [name for name, header in libraries.items() if not _prefix_of(name, header, prefixes)]
    with TemporaryDirectory() as scratch:
        if missing:
            prefixes = [*prefixes, unpack_packages(missing, Path(scratch))]
        for package, header in libraries.items():
            prefix = _prefix_of(package, header, prefixes)
            if prefix is None:
                raise FileNotFoundError(f"{package} lacks {header} or its static library")
            for path in _headers(prefix / "include", header, project):
                _copy(path, target / path.relative_to(prefix))
            if package in _ARCHIVES and (archive := _archive(prefix, package)):
                _copy(archive, target / "lib" / archive.name)
            _copy_licences(prefix, package, target / "licences")
