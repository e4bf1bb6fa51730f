"""Lays out the installed package: one directory with all that building a process takes."""

import hashlib
import re
import shutil
from pathlib import Path

from scripts.third_party import gather_libraries

_DIRECTORIES = ("generator", "templates", "runtime", "processes", "cmake")


def _nest_generator(package: Path) -> None:
    """As caliburn.generator, it cannot clash with a user's own generator.py."""
    for module in package.rglob("*.py"):
        text = module.read_text()
        if re.search(r"^ *import generator\b", text, re.MULTILINE):
            raise ValueError(f'{module.name}: write "from generator... import", which can be moved')
        module.write_text(re.sub(r"(?m)^( *from )(generator\b)", r"\1caliburn.\2", text))


def _fingerprint(package: Path) -> str:
    digest = hashlib.sha256()
    for path in sorted(filter(Path.is_file, package.rglob("*"))):
        digest.update(bytes(path.relative_to(package)) + path.read_bytes())
    return digest.hexdigest()[:12]


def lay_out_package(checkout: Path, package: Path, version: str) -> None:
    clutter = shutil.ignore_patterns("__pycache__", ".*")
    shutil.copytree(checkout / "caliburn", package, ignore=clutter)
    for name in _DIRECTORIES:
        shutil.copytree(checkout / name, package / name, ignore=clutter)
    shutil.copy(checkout / "CMakeLists.txt", package)
    _nest_generator(package)
    gather_libraries(package, package / "third_party")
    # Keys the cache of builds; two commits may share a version number.
    (package / "release.txt").write_text(f"{version}-{_fingerprint(package)}\n")
