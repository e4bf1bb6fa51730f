"""Unpacks Debian packages in a private directory, which takes no root and installs nothing."""

import re
import shutil
import subprocess
from pathlib import Path


def _run(*command: str | Path, directory: Path) -> str:
    return subprocess.check_output(command, cwd=directory, text=True)


def unpack_packages(packages: list[str], directory: Path) -> Path:
    """Returns the prefix that holds their include, lib and share directories."""
    if shutil.which("apt-get") is None:
        raise FileNotFoundError(
            f"Building the wheel needs this system's equivalents of {' '.join(packages)}. Install "
            "them, or list their prefixes in CMAKE_PREFIX_PATH, or install a wheel built elsewhere."
        )
    (directory / "lists" / "partial").mkdir(parents=True)
    apt = ["apt-get", "-qq", f"-oDir::State::Lists={directory}/lists", f"-oDir::Cache={directory}"]
    _run(*apt, "update", directory=directory)
    _run(*apt, "download", *packages, directory=directory)
    # This package is empty, and only names the current version's.
    for alias in list(directory.glob("libboost-dev_*.deb")):
        depends = _run("dpkg-deb", "--field", alias, "Depends", directory=directory)
        _run(*apt, "download", *re.findall(r"libboost[\d.]+-dev", depends), directory=directory)
    for archive in directory.glob("*.deb"):
        _run("dpkg-deb", "--extract", archive, "root", directory=directory)
    return directory / "root" / "usr"
