"""Links a program on a new system so that it starts on an old one.

glibc keeps every old version of a function, and the linker takes the newest. So all the code is
first joined in one object, whose references are then bound to old versions by name.
"""

import subprocess
import warnings
from collections.abc import Iterable, Iterator, Sequence
from pathlib import Path

from caliburn.building.toolchain import Toolchain
from caliburn.errors import BuildError
from caliburn.locations import SOURCE_ROOT

Version = tuple[int, ...]

OLDEST_GLIBC: Version = (2, 28)
"""That of AlmaLinux 8."""

# Before 2.34 these held some of libc's functions, and an old loader must look there first.
_FORMER_LIBRARIES = ("-Wl,--no-as-needed", "-l:libpthread.so.0", "-l:libdl.so.2")
_COMPILER_LIBRARIES = ("libstdc++.a", "libgcc.a", "libgcc_eh.a")
_START = "__libc_start_main"


def run_tool(*command: str | Path) -> str:
    done = subprocess.run(command, capture_output=True, text=True, errors="replace", check=False)
    if done.returncode != 0:
        raise BuildError(f"linking the portable binary failed:\n{done.stderr.rstrip()}")
    return done.stdout


def glibc_symbols(*files: str | Path, defined: bool = False) -> Iterator[tuple[str, Version]]:
    """Those that the files need, or else define, each with its version."""
    for line in run_tool("objdump", "--dynamic-syms", *files).splitlines():
        *_, tag, name = ["", "", *line.split()]
        numbers = tag.strip("()").removeprefix("GLIBC_").split(".")
        is_wanted = "GLIBC_" in tag and ("*UND*" not in line) == defined
        if is_wanted and all(number.isdecimal() for number in numbers):
            yield name, tuple(map(int, numbers))


def _text(version: Version) -> str:
    return ".".join(map(str, version))


def _bindings(needed: Iterable[str], libraries: Sequence[str]) -> Iterator[str]:
    offered = glibc_symbols(*libraries, defined=True)
    old = dict(sorted(symbol for symbol in offered if symbol[1] <= OLDEST_GLIBC))
    for name in needed:
        plain = name.removeprefix("__real_")
        if plain in old:
            yield f"--redefine-sym={name}={plain}@GLIBC_{_text(old[plain])}"


def _warn_of_new_symbols(program: Path) -> None:
    if new := {name: v for name, v in glibc_symbols(program) if v > OLDEST_GLIBC}:
        warnings.warn(
            f"{program.name} needs glibc {_text(max(new.values()))}, for {', '.join(sorted(new))}; "
            "add these to portable/old_glibc.cpp, or build the archive on an older system",
            stacklevel=2,
        )


def link_for_old_glibc(
    toolchain: Toolchain, inputs: Sequence[str | Path], scratch: Path, target: Path
) -> None:
    def files(*names: str) -> list[str]:
        return [run_tool(*toolchain.link, f"-print-file-name={name}").strip() for name in names]

    archives = files(*_COMPILER_LIBRARIES)
    if not all(Path(archive).is_file() for archive in archives):
        raise BuildError(
            "a portable binary needs libstdc++.a; on Red Hat, install libstdc++-static"
        )
    stand_ins, whole = scratch / "old_glibc.o", scratch / "whole.o"
    source = SOURCE_ROOT / "portable" / "old_glibc.cpp"
    run_tool(*toolchain.compile, "-O1", "-c", source, "-o", stand_ins)
    group = ["--start-group", *inputs, *archives, "--end-group"]
    run_tool("ld", "-r", "--force-group-allocation", "-o", whole, stand_ins, *group)
    listing = run_tool("nm", "--undefined-only", "--portability", whole).splitlines()
    needed = [line.split()[0] for line in listing]
    exports = [f"--keep-global-symbol={name}" for name in ("main", f"__wrap_{_START}")]
    run_tool("objcopy", *exports, whole)
    run_tool("objcopy", *_bindings(needed, files("libc.so.6", "libm.so.6")), whole)
    options = ["-s", f"-Wl,--wrap={_START}", *_FORMER_LIBRARIES, "-Wl,--as-needed"]
    run_tool(*toolchain.link, whole, *options, "-o", target)
    _warn_of_new_symbols(target)
