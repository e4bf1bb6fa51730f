"""Builds the runtime with CMake, and reads back how to compile and link against it."""

import os
import shlex
import shutil
import subprocess
import sys
import sysconfig
from dataclasses import dataclass
from pathlib import Path

from caliburn.building.request import Variant
from caliburn.errors import BuildError, InputError
from caliburn.files import locked
from caliburn.locations import IS_CHECKOUT, SOURCE_ROOT, runtime_directory


@dataclass(frozen=True)
class Toolchain:
    compile: list[str]
    link: list[str]
    libraries: list[str]


def job_count() -> int:
    text = os.environ.get("CALIBURN_JOBS")
    if not text:
        return len(os.sched_getaffinity(0))
    if not text.isdecimal() or int(text) < 1:
        raise InputError(f'the number of build jobs must be a positive integer, not "{text}"')
    return int(text)


def _tool(name: str) -> str:
    """pip puts CMake and Ninja beside the interpreter, which need not be on the PATH."""
    scripts = [sysconfig.get_path("scripts"), sysconfig.get_path("scripts", "posix_user")]
    directories = os.get_exec_path() if IS_CHECKOUT else [*scripts, *os.get_exec_path()]
    path = shutil.which(name, path=os.pathsep.join(directories))
    if path is None:
        raise BuildError(f"{name} is not installed; `pip install {name}` provides it")
    return path


def _require_compiler() -> None:
    chosen = shlex.split(os.environ.get("CXX", ""))[:1]
    if not any(shutil.which(name) for name in chosen or ("c++", "g++", "clang++")):
        raise BuildError(
            "no C++ compiler found, and Caliburn compiles each process. Install g++ 12 or later "
            "(Debian and Ubuntu: sudo apt-get install g++; Red Hat and AlmaLinux: gcc-toolset-12), "
            "or set CXX to its path"
        )


def ninja(directory: Path, target: str, announcement: str) -> None:
    """Brings a target up to date, in silence if it already is. The caller holds the lock."""
    command = [_tool("ninja"), "-j", str(job_count()), target]
    lines: list[str] = []
    with subprocess.Popen(
        command,
        cwd=directory,
        env=os.environ | {"NINJA_STATUS": "\t[%f/%t] "},
        stdin=subprocess.DEVNULL,
        stdout=subprocess.PIPE,
        stderr=subprocess.STDOUT,
        text=True,
        errors="replace",
    ) as job:
        for line in job.stdout or ():
            if not line.startswith(("\t[", "ninja: no work", "-- ")):
                lines.append(line)
            elif announcement and line.startswith("\t[") and "globbed" not in line:
                print(announcement, file=sys.stderr, flush=True)
                announcement = ""
    if job.returncode != 0:
        raise BuildError(f"the build in {directory} failed:\n{''.join(lines).rstrip()}")
    sys.stderr.writelines(lines)


def _cmake_cache(directory: Path) -> dict[str, str]:
    if not (directory / "build.ninja").exists():
        return {}
    entries = (directory / "CMakeCache.txt").read_text().splitlines()
    return {entry.partition(":")[0]: entry.partition("=")[2] for entry in entries}


def _run_cmake(directory: Path, definitions: dict[str, str]) -> None:
    _require_compiler()
    definitions = definitions | {
        "CMAKE_MAKE_PROGRAM": _tool("ninja"),
        "CALIBURN_TESTS": "ON" if IS_CHECKOUT else "OFF",
    }
    command = [_tool("cmake"), "-G", "Ninja", "-S", str(SOURCE_ROOT), "-B", str(directory)]
    command += [f"-D{name}={value}" for name, value in definitions.items()]
    done = subprocess.run(command, capture_output=True, text=True, errors="replace", check=False)
    if done.returncode != 0:
        raise BuildError(f"CMake could not configure the runtime:\n{done.stderr.rstrip()}")


def configure(**definitions: str) -> None:
    """Runs CMake unless its cache already holds the definitions; Ninja reruns it when needed."""
    directory = runtime_directory()
    with locked(directory):
        cache = _cmake_cache(directory)
        if cache.get("CMAKE_HOME_DIRECTORY") != str(SOURCE_ROOT):
            # A cache left by a failed attempt, or by a checkout that has moved, misleads CMake.
            for name in ("build.ninja", "CMakeCache.txt"):
                (directory / name).unlink(missing_ok=True)
        elif definitions.items() <= cache.items():
            return
        _run_cmake(directory, definitions)


def build_target(target: str) -> None:
    configure()
    directory = runtime_directory()
    with locked(directory):
        ninja(directory, target, f"Building {target}; the first time takes a few minutes.")


def read_toolchain(variant: Variant = "native") -> Toolchain:
    lines = (runtime_directory() / f"{variant}.toolchain").read_text().splitlines()
    fields = (line.partition("=") for line in lines)
    return Toolchain(**{name: value.split(";") for name, _, value in fields})


def build_runtime(variant: Variant = "native") -> Toolchain:
    build_target(f"runtime-{variant}")
    return read_toolchain(variant)


def file_tool() -> Path:
    """The program that merges and reads event files."""
    path = runtime_directory() / "caliburn-files"
    # An installation's sources never change, so a farm's jobs need neither locks nor a compiler.
    if IS_CHECKOUT or not path.exists():
        build_target(path.name)
    return path
