"""Builds and runs the doctest binary; the arguments are passed on to it."""

import subprocess
import sys

from caliburn.building.builder import build_library
from caliburn.building.request import parse_request
from caliburn.building.toolchain import build_target, configure
from caliburn.errors import exit_code_of
from caliburn.locations import SOURCE_ROOT, runtime_directory


def main() -> int:
    library = build_library(parse_request("e-nebar-u-dbar"))
    configure(CALIBURN_TEST_PROCESS=str(library.parent))
    build_target("runtime-tests")
    command = [str(runtime_directory() / "runtime-tests"), *sys.argv[1:]]
    return subprocess.run(command, cwd=SOURCE_ROOT, check=False).returncode


if __name__ == "__main__":
    sys.exit(exit_code_of(main))
