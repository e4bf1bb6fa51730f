"""The installed library, as C and Fortran programs meet it."""

import ctypes
import re
import subprocess
import sys

import numpy as np
import pytest

import caliburn
from caliburn.locations import SOURCE_ROOT

PROCESS = "e-nebar-u-dbar"

pytestmark = pytest.mark.filterwarnings("ignore:a forward electron")


@pytest.fixture(scope="module")
def prefix(tmp_path_factory):
    directory = tmp_path_factory.mktemp("library") / "my prefix"
    command = [sys.executable, "-m", "caliburn", "build", PROCESS, "--library", directory]
    subprocess.run(command, cwd=SOURCE_ROOT, check=True)
    return directory


def test_the_examples_print_what_python_finds(prefix, execute, tmp_path):
    strict = "-DCMAKE_C_FLAGS=-std=c99 -pedantic -Wall -Wextra -Werror"
    configure = ["-GNinja", "-S", SOURCE_ROOT / "examples", f"-DCMAKE_PREFIX_PATH={prefix}", strict]
    for arguments in (configure, ["--build", "."]):
        done = execute("cmake", *arguments)
        assert done.returncode == 0, done.stdout + done.stderr

    settings = {"integration.accuracy": 1e-2}
    (batch,) = caliburn.events(PROCESS, count=3, settings=settings, cuts=["mass(5,6) > 45"])
    me2 = caliburn.me2(PROCESS, np.hstack([batch.particles[:, :2], batch.fermions])["momentum"])
    expected = [[batch.sigma_pb, batch.error_pb], *np.stack([batch.weight, me2], axis=1).tolist()]
    for example in (tmp_path / "in_c", tmp_path / "in_fortran"):
        rows = [line.split() for line in execute(example).stdout.splitlines()]
        assert [[float(row[1]), float(row[3])] for row in rows] == expected
        assert rows[0][0] == PROCESS
        refused = execute(example, "absent.toml")
        assert (refused.returncode, refused.stdout) == (2, "")
        assert "absent.toml" in refused.stderr


def test_the_library_exports_its_header_alone(prefix, execute):
    library = prefix / "lib" / f"libcaliburn-{PROCESS}.so"
    exported = execute("nm", "-D", "--defined-only", "--format=just-symbols", library).stdout
    declared = re.findall(r"(caliburn_\w+)\(\w", (prefix / "include" / "caliburn.h").read_text())
    assert set(exported.split()) == set(declared)
    first = ("close", "draw", "error", "integrate", "me2", "open", "process", "warnings")
    assert {f"caliburn_{name}" for name in first} <= set(declared)


def test_misuse_gives_a_status_and_a_message(prefix):
    library = ctypes.CDLL(str(prefix / "lib" / f"libcaliburn-{PROCESS}.so"))
    library.caliburn_error.restype = ctypes.c_char_p
    handle, one, room = ctypes.c_void_p(1), ctypes.c_size_t(1), ctypes.create_string_buffer(664)
    assert library.caliburn_open(None, b"beams.sqrts=1", None, ctypes.byref(handle)) == 2
    assert handle.value is None
    assert library.caliburn_me2(handle, one, room, room) == 2
    assert b'"handle" is a null pointer' in library.caliburn_error()

    settings = b"events.count=1\nintegration.accuracy=3e-2"
    assert library.caliburn_open(None, settings, None, ctypes.byref(handle)) == 0
    assert library.caliburn_draw(handle, one, room) == 0
    assert library.caliburn_draw(handle, one, room) == 2
    assert b"0 are left of events.count = 1" in library.caliburn_error()
    library.caliburn_close(handle)
