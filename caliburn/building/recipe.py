"""The Ninja file that compiles and links one process."""

import re
import shlex
from collections.abc import Iterable

from caliburn.building.mpi import MPI_SOURCE, mpi_flags
from caliburn.building.request import BuildRequest
from caliburn.building.sources import USER_CUTS
from caliburn.building.toolchain import Toolchain
from caliburn.locations import SOURCE_ROOT

LIBRARY = "libprocess.a"
"""The generated code without its main function."""

_RULES = """\
rule compile
  command = $compile $flags -MMD -MF $out.d -c $in -o $out
  depfile = $out.d
  deps = gcc
rule link
  command = $link $in -Wl,--start-group $libraries -Wl,--end-group -o $out.new && mv $out.new $out
rule share
  command = $link -shared $flags $in -Wl,--start-group $libraries -Wl,--end-group $
    -o $out.new && mv $out.new $out
rule archive
  command = rm -f $out && ar crs $out $in
"""


def shared_library_of(process: str) -> str:
    return f"libcaliburn-{process}.so"


def _optimisation(source: str) -> str:
    if source.startswith("general"):
        return "-O0"  # Its time goes to the arithmetic of the slow number types, in the runtime.
    return "-O1" if source.startswith(("main", "process")) else "-O2"


def _command(words: Iterable[str]) -> str:
    return shlex.join(words).replace("$", "$$")


def _paths(paths: Iterable[str]) -> str:
    return " ".join(re.sub(r"([$ :])", r"$\1", path) for path in paths)


def object_of(source: str) -> str:
    return source.removesuffix(".cpp") + ".o"


def _shared_library_lines(process: str, objects: list[str], toolchain: Toolchain) -> list[str]:
    name = shared_library_of(process)
    exports = str(SOURCE_ROOT / "runtime" / "frontend" / "exports.map")
    flags = [f"-Wl,-soname,{name},--undefined=caliburn_open,--no-undefined"]
    flags += ["-Xlinker", f"--version-script={exports}"]
    inputs = _paths(o for o in objects if o != "main.o")
    return [
        f"build {name}: share {inputs} | {_paths([*toolchain.libraries, exports])}",
        f"  flags = {_command(flags)}",
    ]


def _mpi_lines(binary: str, objects: list[str], toolchain: Toolchain) -> list[str]:
    return [
        f"build mpi_ranks.o: compile {_paths([str(MPI_SOURCE)])}",
        f"  flags = {_command(['-O1', *mpi_flags('compile')])}",
        f"build {binary}: link mpi_ranks.o {_paths(objects)} | {_paths(toolchain.libraries)}",
        f"  libraries = {_command([*toolchain.libraries, *mpi_flags('link')])}",
    ]


def ninja_file(request: BuildRequest, sources: list[str], toolchain: Toolchain) -> str:
    lines = [
        f"compile = {_command(toolchain.compile)}",
        f"link = {_command(toolchain.link)}",
        f"libraries = {_command(toolchain.libraries)}",
        _RULES,
    ]
    for source in sources:
        flags = [_optimisation(source)]
        if request.cuts and source == USER_CUTS:
            flags += ["-iquote", str(request.cuts.parent)]
        lines += [f"build {object_of(source)}: compile {source}", f"  flags = {_command(flags)}"]
    objects = [object_of(source) for source in sources]
    binary = request.name
    lines += _shared_library_lines(binary, objects, toolchain)
    lines.append(f"build {binary}: link {_paths(objects)} | {_paths(toolchain.libraries)}")
    lines.append(f"build {LIBRARY}: archive {_paths(o for o in objects if o != 'main.o')}")
    if request.mpi:
        lines += _mpi_lines(request.binary, objects, toolchain)
    return "\n".join(lines) + "\n"
