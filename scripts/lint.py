"""Checks the style of the given files, or of all; with --format, mends what a formatter can."""

import argparse
import re
import subprocess
import sys
from collections.abc import Iterable
from concurrent.futures import ThreadPoolExecutor
from itertools import dropwhile
from pathlib import Path

from caliburn.errors import InputError, exit_code_of
from caliburn.locations import SOURCE_ROOT, build_root
from caliburn.mpi import mpi_flags
from caliburn.toolchain import configure, job_count, read_toolchain

SOURCE_DIRECTORIES = "benchmarks caliburn generator portable processes runtime scripts tests"
RUFF = [sys.executable, "-m", "ruff", "--quiet"]
GCC_ONLY_FLAGS = ("-fno-gnu-unique", "-mmove-max", "-mstore-max", "--param")
Command = list[str]


def files_under(paths: Iterable[Path], *suffixes: str) -> list[str]:
    files = (file for path in paths for file in (path, *path.rglob("*")))
    return sorted(str(file) for file in files if file.suffix in suffixes and file.is_file())


def translation_units(files: list[str]) -> list[str]:
    """A header is checked with the files that include it, or alone if none does."""
    text = "\n".join(Path(file).read_text() for file in files)
    included = tuple(f"/{name}" for name in re.findall(r'#include "(.+)"', text))
    # The peers' drivers need those programs' headers.
    ours = (file for file in files if "benchmarks/peers/" not in file)
    return [file for file in ours if not file.endswith(included)]


def clang_tidy_commands(files: list[str]) -> list[Command]:
    configure()
    toolchain = read_toolchain()
    # Clang has no quadmath.h of its own.
    query = [toolchain.link[0], "-print-file-name=include"]
    gcc_headers = subprocess.check_output(query, text=True).strip()
    options = dropwhile(lambda word: not word.startswith("-"), toolchain.compile)
    flags = [
        *(word for word in options if not word.startswith(GCC_ONLY_FLAGS)),
        f"-idirafter{gcc_headers}",
        f"-I{SOURCE_ROOT / 'tests' / 'runtime'}",
        f"-I{build_root() / 'processes' / 'e-nebar-u-dbar'}",
        # Leaves the assertions' expressions, without the macros' costly expansion around them.
        "-DDOCTEST_CONFIG_SUPER_FAST_ASSERTS",
        *mpi_flags("compile"),
        "-w",
    ]
    return [
        ["clang-tidy", "--quiet", file, "--", "-xc++", *flags] for file in translation_units(files)
    ]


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
        print(done.stdout + done.stderr, flush=True)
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
    else:
        with ThreadPoolExecutor(job_count()) as pool:
            failures = list(pool.map(passes, check_commands(python, cpp))).count(False)
    verdict = f"{failures} of the commands failed" if failures else "clean"
    print(f"{len(python)} Python and {len(cpp)} C++ files: {verdict}")
    return 1 if failures else 0


if __name__ == "__main__":
    sys.exit(exit_code_of(main))
