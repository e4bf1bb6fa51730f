"""Installs the programs that read our files, each from conda-forge into build/chain/NAME."""

import shutil
import subprocess
import sys
from pathlib import Path

from caliburn.errors import BuildError
from caliburn.files import locked
from caliburn.locations import SOURCE_ROOT

# Apart, because Rivet and Delphes need different versions of Python.
PACKAGES = {
    "rivet": ["rivet=4", "yoda=2"],
    "delphes": ["delphes"],
    "glibc-2.28": ["sysroot_linux-64=2.28"],
    "glibc-2.34": ["sysroot_linux-64=2.34"],
}


def installed(name: str) -> Path:
    """Returns its prefix."""
    prefix = SOURCE_ROOT / "build" / "chain" / name
    finished = prefix.with_name(f"{name}.installed")
    with locked(prefix.parent):
        if not finished.exists():
            _install(PACKAGES[name], prefix)
            finished.touch()
    return prefix


def _install(packages: list[str], prefix: Path) -> None:
    installer = next(filter(None, map(shutil.which, ("micromamba", "mamba", "conda"))), None)
    if installer is None:
        raise BuildError(f"installing {' '.join(packages)} needs micromamba, mamba or conda")
    print(f"Installing {' '.join(packages)} in {prefix}.", file=sys.stderr, flush=True)
    shutil.rmtree(prefix, ignore_errors=True)
    options = ["--yes", "--prefix", str(prefix), "--override-channels", "--channel", "conda-forge"]
    done = subprocess.run(
        [installer, "create", *options, *packages], capture_output=True, text=True, check=False
    )
    if done.returncode != 0:
        raise BuildError(f"{installer} failed:\n{done.stdout}{done.stderr}")
