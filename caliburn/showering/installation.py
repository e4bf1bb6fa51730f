"""Finds Pythia, and installs it on first use."""

import importlib
import importlib.metadata
import importlib.util
import os
import subprocess
import sys
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Any

from caliburn.errors import BuildError
from caliburn.files import locked
from caliburn.locations import build_root

PACKAGE = "pythia8mc"
REQUIREMENT = f"{PACKAGE}==8.317.2"
_DATA_VARIABLE = "PYTHIA8DATA"


def _install(target: Path) -> None:
    print(f"Installing Pythia ({REQUIREMENT}) in {target}.", file=sys.stderr, flush=True)
    with TemporaryDirectory(dir=target.parent) as scratch:
        staged = Path(scratch) / target.name
        # A wheel or nothing: the source takes half an hour to compile.
        options = ["--quiet", "--disable-pip-version-check", "--only-binary", ":all:"]
        command = [sys.executable, "-m", "pip", "install", *options, "--target", str(staged)]
        done = subprocess.run(
            [*command, REQUIREMENT],
            stdin=subprocess.DEVNULL,
            capture_output=True,
            text=True,
            check=False,
        )
        if done.returncode != 0:
            raise BuildError(
                f"pip could not install Pythia:\n{done.stderr.rstrip()}\n"
                f"Install {PACKAGE} for this Python in another way, or use --print-settings with "
                "a Pythia of your own"
            )
        staged.rename(target)


def pythia_module() -> Any:
    """The user's own, if there is one; else a private copy, which changes no environment."""
    if importlib.util.find_spec(PACKAGE) is None:
        target = build_root() / "pythia" / str(sys.implementation.cache_tag)
        if not target.exists():
            with locked(target.parent):
                if not target.exists():
                    _install(target)
        sys.path.append(str(target))
        importlib.invalidate_caches()
    return importlib.import_module(PACKAGE)


def pythia_version() -> str:
    return importlib.metadata.version(PACKAGE)


def _data_directory() -> Path:
    module = Path(pythia_module().__file__)
    for prefix in module.parents:
        if (directory := prefix / "share" / "Pythia8" / "xmldoc").is_dir():
            return directory
    raise BuildError(f'"{module}" lacks its share/Pythia8/xmldoc; install {PACKAGE} again')


@contextmanager
def own_data() -> Iterator[None]:
    """Pythia goes by PYTHIA8DATA alone, which may be unset or belong to another version."""
    earlier = os.environ.get(_DATA_VARIABLE)
    os.environ[_DATA_VARIABLE] = str(_data_directory())
    try:
        yield
    finally:
        del os.environ[_DATA_VARIABLE]
        if earlier is not None:
            os.environ[_DATA_VARIABLE] = earlier
