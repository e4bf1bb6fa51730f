"""Build the binary of a process or a group, and print its path."""

from argparse import ArgumentParser, Namespace
from pathlib import Path

from caliburn.building.builder import build
from caliburn.building.c_package import install_library
from caliburn.building.request import parse_request
from caliburn.building.toolchain import build_runtime
from caliburn.errors import InputError
from caliburn.locations import IS_CHECKOUT
from caliburn.options import add_build_options, build_keywords


def add_arguments(parser: ArgumentParser) -> None:
    parser.add_argument("process", nargs="?", default="", help="such as e-nebar-u-dbar, or a group")
    parser.add_argument(
        "--out",
        metavar="NAME",
        help="copy the binary to this name: in build/bin in a checkout, else in this directory",
    )
    parser.add_argument(
        "--library", metavar="PREFIX", help="install the C library here, in place of a binary"
    )
    parser.add_argument(
        "--runtime-only", action="store_true", help="build only what all processes share"
    )
    parser.add_argument("--mpi", action="store_true", help="for mpirun; needs Open MPI")
    add_build_options(parser)


def execute(arguments: Namespace) -> int:
    if arguments.runtime_only:
        build_runtime()
        return 0
    if arguments.library is not None:
        if arguments.out or arguments.mpi:
            raise InputError("--out and --mpi are for a binary, which --library does not build")
        request = parse_request(arguments.process, **build_keywords(arguments))
        print(install_library(request, Path(arguments.library)))
        return 0
    request = parse_request(arguments.process)
    out = arguments.out or (request.name if IS_CHECKOUT else None)
    print(build(request.sample.name, out=out, mpi=arguments.mpi, **build_keywords(arguments)))
    return 0
