"""Links one binary from a copy of the program for each instruction set, and portable/main.cpp."""

from dataclasses import replace
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import cast

from caliburn.building.builder import build_binary, build_library
from caliburn.building.request import BuildRequest, Variant
from caliburn.building.toolchain import configure, read_toolchain
from caliburn.locations import SOURCE_ROOT, runtime_directory
from scripts.old_glibc import link_for_old_glibc, run_tool

# Out of .init_array, the initialisers no longer run by themselves.
_LINKER_SCRIPT = """SECTIONS {{
  caliburn_initialisers_{level} : {{ *(SORT_BY_INIT_PRIORITY(.init_array.*)) *(.init_array) }}
}}"""


def _levels() -> list[Variant]:
    configure()
    return cast("list[Variant]", (runtime_directory() / "portable.levels").read_text().split(";"))


def _sealed_copy(request: BuildRequest, scratch: Path) -> Path:
    """One object whose only global symbol is its main function.

    Otherwise the linker would keep one copy of each inline function, perhaps the AVX-512 one.
    """
    level = request.variant
    main = build_binary(request).with_name("main.o")
    toolchain = read_toolchain(level)
    archives = [str(build_library(request)), *toolchain.libraries[:2]]
    script, copy = scratch / f"{level}.ld", scratch / f"{level}.o"
    script.write_text(_LINKER_SCRIPT.format(level=level))
    options = ["-r", "--force-group-allocation", "-T", str(script)]
    run_tool("ld", *options, "-o", copy, main, "--start-group", *archives, "--end-group")
    entry = f"caliburn_main_{level}"
    run_tool("objcopy", f"--redefine-sym=main={entry}", f"--keep-global-symbol={entry}", copy)
    return copy


def link_portable(request: BuildRequest, target: Path) -> None:
    levels = _levels()
    with TemporaryDirectory(dir=runtime_directory()) as scratch:
        copies = [_sealed_copy(replace(request, variant=level), Path(scratch)) for level in levels]
        baseline = read_toolchain(levels[0])
        start = Path(scratch) / "start.o"
        run_tool(*baseline.compile, "-O1", "-c", SOURCE_ROOT / "portable" / "main.cpp", "-o", start)
        # The first two libraries are the runtime's, which each copy already holds.
        link_for_old_glibc(
            baseline, [start, *copies, *baseline.libraries[2:]], Path(scratch), target
        )
