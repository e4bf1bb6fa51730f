"""Checks the style of the given files, or of all; with --format, mends what a formatter can."""

import argparse
import subprocess
import sys
from collections.abc import Iterable
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

from caliburn.building.toolchain import job_count
from caliburn.errors import InputError, exit_code_of
from caliburn.locations import SOURCE_ROOT
from scripts.clang_tidy import clang_tidy_commands, with_true_places
from scripts.layers import layer_faults

SOURCE_DIRECTORIES = "benchmarks caliburn generator portable processes runtime scripts tests"
RUFF = [sys.executable, "-m", "ruff", "--quiet"]
Command = list[str]


def files_under(paths: Iterable[Path], *suffixes: str) -> list[str]:
    files = (file for path in paths for file in (path, *path.rglob("*")))
    return sorted(str(file) for file in files if file.suffix in suffixes and file.is_file())


def check_commands(python: list[str], cpp: list[str]) -> list[Command]:
    commands: list[Command] = []
    if python:
        commands += [[*RUFF, "check", *python], [*RUFF, "format", "--check", *python]]
    if typed := [file for file in python if "tests" not in Path(file).parts]:
        commands.append([sys.executable, "-m", "mypy", *typed])
    if cpp:
        commands += [["clang-format", "--dry-run", "--Werror", *cpp], *clang_tidy_commands(cpp)]
    return commands


def format_commands(python: list[str], cpp: list[str]) -> list[Command]:
    commands = [["clang-format", "-i", *cpp]] if cpp else []
    if python:
        commands += [[*RUFF, "check", "--fix-only", *python], [*RUFF, "format", *python]]
    return commands


def passes(command: Command) -> bool:
    done = subprocess.run(command, capture_output=True, text=True, check=False)
    if done.returncode != 0:
        print(with_true_places(done.stdout + done.stderr), flush=True)
    return done.returncode == 0


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("paths", nargs="*", type=Path, help="files or directories")
    parser.add_argument("--format", action="store_true")
    arguments = parser.parse_args()
    for path in arguments.paths:
        if not path.exists():
            raise InputError(f'there is no file "{path}"')
    paths = arguments.paths or [Path(name) for name in SOURCE_DIRECTORIES.split()]
    python, cpp = files_under(paths, ".py"), files_under(paths, ".cpp", ".h")
    if arguments.format:
        failures = [passes(command) for command in format_commands(python, cpp)].count(False)
    elif faults := list(layer_faults(SOURCE_ROOT / "runtime")):
        print(*faults, sep="\n")
        return 1
    else:
        with ThreadPoolExecutor(job_count()) as pool:
            failures = list(pool.map(passes, check_commands(python, cpp))).count(False)
    verdict = f"{failures} of the commands failed" if failures else "clean"
    print(f"{len(python)} Python and {len(cpp)} C++ files: {verdict}")
    return 1 if failures else 0


if __name__ == "__main__":
    sys.exit(exit_code_of(main))
