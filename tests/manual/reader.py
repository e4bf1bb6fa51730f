"""Follows the manual's blocks in turn, in a directory that looks like the checkout."""

import os
import re
import shlex
import shutil
import subprocess
import sys

import caliburn
from caliburn.locations import SOURCE_ROOT
from tests.cluster.one_machine import MPI_ENVIRONMENT

FILE_NAME = (
    r"(?<![$\w*./-])[\w-]+\.(?:png|pdf|json|csv|yoda|lhe|lhe\.gz|grids|checkpoint)(?![\w.=])"
)

# These tests are a part of "make test", so that target is only looked up.
MAKE = """#!/bin/sh
[ "$1" = test ] && set -- --dry-run "$@"
exec {make} -C {root} "$@"
"""


class Reader:
    def __init__(self, directory, first_in_path=()):
        self.directory = directory
        self._note = directory / ".working-directory"
        for name in ("build", "examples", "processes"):
            (directory / name).symlink_to(SOURCE_ROOT / name)
        make = directory / ".tools" / "make"
        make.parent.mkdir()
        real_make, root = (shlex.quote(str(path)) for path in (shutil.which("make"), SOURCE_ROOT))
        make.write_text(MAKE.format(make=real_make, root=root))
        make.chmod(0o755)
        path = [*first_in_path, make.parent, SOURCE_ROOT / "build" / "bin", os.environ["PATH"]]
        self._environment = {
            name: value for name, value in os.environ.items() if not re.match("MAKE|MFLAGS", name)
        }
        self._environment |= MPI_ENVIRONMENT | {"SLURM_ARRAY_TASK_ID": "7"}
        self._environment["PATH"] = os.pathsep.join(map(str, path))

    def follow(self, block):
        printed = getattr(self, f"_{block.language}")(block.text)
        if re.search(r"^build/bin/\S+ (run|scan)\b", block.text, re.MULTILINE):
            assert re.search(r"\d\.\d+ \+- ", printed)
        for name in re.findall(FILE_NAME, block.text):
            assert (self.directory / name).is_fifo() or (self.directory / name).stat().st_size
            if name.endswith(".png"):
                assert (self.directory / name).read_bytes().startswith(b"\x89PNG")

    def _run(self, *command, **environment):
        done = subprocess.run(
            command,
            cwd=self.directory,
            env=self._environment | environment,
            stdin=subprocess.DEVNULL,
            capture_output=True,
            text=True,
            timeout=1800,
            check=False,
        )
        assert done.returncode == 0, f"{command}\n{done.stdout}{done.stderr}"
        return done.stdout

    def _sh(self, text):
        if "build/bin/e-nebar-u-dbar" in text:
            caliburn.build("e-nebar-u-dbar", out="e-nebar-u-dbar")  # As `make run` has.
        keep_directory = """trap 'printf %s "$PWD" > "$NOTE"' EXIT\n"""
        script = keep_directory + text
        printed = self._run("bash", "-euo", "pipefail", "-c", script, NOTE=str(self._note))
        self.directory = self.directory / self._note.read_text()
        return printed

    def _python(self, text):
        self._run(sys.executable, "-c", text, PYTHONPATH=str(SOURCE_ROOT))

    def _toml(self, text):
        (self.directory / "run.toml").write_text(text)
        self._sh("build/bin/e-nebar-u-dbar run run.toml")

    def _cmake(self, text):
        project = "cmake_minimum_required(VERSION 3.20)\nproject(mine Fortran)\n"
        (self.directory / "CMakeLists.txt").write_text(project + text)
        self._sh("cp examples/in_fortran.f90 mine.f90")
        self._sh('cmake -GNinja -B mine -DCMAKE_PREFIX_PATH="$PWD/build/library"')
        self._sh("cmake --build mine && mine/mine")
