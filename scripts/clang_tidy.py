"""The clang-tidy commands for some C++ files.

Nearly all its time goes to library headers, so the files of a directory are checked as one text.
"""

import re
import subprocess
from collections import defaultdict
from itertools import dropwhile
from pathlib import Path

from caliburn.building.mpi import mpi_flags
from caliburn.building.toolchain import configure, read_toolchain
from caliburn.locations import SOURCE_ROOT, build_root

_GCC_ONLY_FLAGS = (
    "-fno-gnu-unique",
    "-fno-ipa-icf",
    "-fno-schedule-insns2",
    "-mmove-max",
    "-mstore-max",
    "--param",
)
# Their files are linked together; elsewhere each is a program of its own.
_LIBRARY_DIRECTORIES = (SOURCE_ROOT / "runtime", SOURCE_ROOT / "tests" / "runtime")
_MARK = "// Joined from "


def _translation_units(files: list[str]) -> list[Path]:
    """A header is checked with the files that include it, or alone if none does."""
    text = "\n".join(Path(file).read_text() for file in files)
    included = tuple(f"/{name}" for name in re.findall(r'#include "(.+)"', text))
    # The peers' drivers need those programs' headers.
    ours = (file for file in files if "benchmarks/peers/" not in file)
    return [Path(file).resolve() for file in ours if not file.endswith(included)]


def _joined(files: list[Path]) -> Path:
    """Unlike including them, this keeps the checks that look at the main file only."""
    lines: list[str] = []
    for file in files:
        earlier = {line for line in lines if line.startswith("#include")}
        own = file.read_text().splitlines()
        lines += [f"{_MARK}{file}", *("" if line in earlier else line for line in own)]
    joined = build_root() / "lint" / files[0].parent.relative_to(SOURCE_ROOT) / "joined.cpp"
    joined.parent.mkdir(parents=True, exist_ok=True)
    joined.write_text("\n".join(lines) + "\n")
    return joined


def with_true_places(report: str) -> str:
    def true_place(match: re.Match[str]) -> str:
        above = Path(match[1]).read_text().splitlines()[: int(match[2])]
        start = max(index for index, line in enumerate(above) if line.startswith(_MARK))
        return f"{above[start].removeprefix(_MARK)}:{len(above) - start - 1}"

    return re.sub(r"(?m)^(/.*/joined\.cpp):(\d+)", true_place, report)


def _flags() -> list[str]:
    configure()
    toolchain = read_toolchain()
    # Clang has no quadmath.h of its own.
    query = [toolchain.link[0], "-print-file-name=include"]
    gcc_headers = subprocess.check_output(query, text=True).strip()
    options = dropwhile(lambda word: not word.startswith("-"), toolchain.compile)
    return [
        *(word for word in options if not word.startswith(_GCC_ONLY_FLAGS)),
        f"-idirafter{gcc_headers}",
        f"-I{SOURCE_ROOT / 'tests' / 'runtime'}",
        f"-I{build_root() / 'processes' / 'e-nebar-u-dbar'}",
        # Leaves the assertions' expressions, without the macros' costly expansion around them.
        "-DDOCTEST_CONFIG_SUPER_FAST_ASSERTS",
        *mpi_flags("compile"),
        "-w",
    ]


def clang_tidy_commands(files: list[str]) -> list[list[str]]:
    groups: dict[Path, list[Path]] = defaultdict(list)
    for unit in _translation_units(files):
        joins = unit.suffix == ".cpp" and any(map(unit.is_relative_to, _LIBRARY_DIRECTORIES))
        groups[unit.parent if joins else unit].append(unit)
    tidy = ["clang-tidy", "--quiet", f"--config-file={SOURCE_ROOT / '.clang-tidy'}"]
    flags = ["--", "-xc++", *_flags()]
    return [
        [*tidy, str(_joined(units) if units[1:] else units[0]), *flags, f"-iquote{units[0].parent}"]
        for units in sorted(groups.values(), key=len, reverse=True)
    ]
