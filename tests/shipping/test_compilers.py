"""Other compilers build a process, or the refusal names what to install."""

import json
import sys

import pytest

from caliburn.locations import SOURCE_ROOT

CALIBURN = (sys.executable, "-m", "caliburn")
CONFIGURE = (sys.executable, "-c", "from caliburn.building.toolchain import configure; configure()")


@pytest.fixture
def compiler(tmp_path, monkeypatch):
    """compiler(line) makes CXX a g++ whose wrapper runs that line of shell first."""
    monkeypatch.setenv("PYTHONPATH", str(SOURCE_ROOT))
    monkeypatch.setenv("CALIBURN_BUILD", str(tmp_path / "build"))

    def wrap(line):
        (tmp_path / "c++").write_text(f'#!/bin/sh\n{line}\nexec g++ "$@"\n')
        (tmp_path / "c++").chmod(0o755)
        monkeypatch.setenv("CXX", str(tmp_path / "c++"))

    return wrap


def test_libraries_that_a_compiler_lacks_are_done_without(compiler, execute, tmp_path):
    compiler('case "$*" in *libquadmath* | *-static-libstdc++*) exit 1 ;; esac')
    assert execute(*CONFIGURE).returncode == 0
    toolchain = (tmp_path / "build" / "runtime" / "native.toolchain").read_text()
    assert "-DCALIBURN_NO_QUADMATH" in toolchain
    assert "libquadmath.a" not in toolchain
    assert "-static-libstdc++" not in toolchain


def test_a_compiler_without_cxx20_is_refused_with_the_package_to_install(compiler, execute):
    compiler('case "$*" in *-std=gnu++20*) exit 1 ;; esac')
    done = execute(*CALIBURN, "build", "e-nebar-u-dbar")
    assert done.returncode == 1
    assert "gcc-toolset-12" in done.stderr


@pytest.mark.chain
def test_clang_builds_without_a_warning_and_its_quadruple_precision_agrees(execute, monkeypatch):
    monkeypatch.setenv("PYTHONPATH", str(SOURCE_ROOT))
    monkeypatch.setenv("CALIBURN_BUILD", "build/clang")
    monkeypatch.setenv("CXX", "clang++")
    built = execute(*CALIBURN, "build", "e-nebar-u-dbar")
    assert built.returncode == 0, built.stderr
    assert "warning" not in built.stderr

    def sigma_pb(*settings):
        done = execute(*CALIBURN, "run", "e-nebar-u-dbar", "paper-run", "--json", settings=settings)
        return json.loads(done.stdout)["sigma_pb"]

    assert sigma_pb() == pytest.approx(0.79733, abs=0.0046)
    files = (SOURCE_ROOT / "tests" / "data" / "me2").glob("*.jsonl")
    cases = (json.loads(line) for file in files for line in file.read_text().splitlines())
    case = next(case for case in cases if case["process"] == "e-nebar-u-dbar")
    settings = [*case["set"], "integration.arithmetic=quad"]
    done = execute(built.stdout.strip(), "me2", settings=settings, stdin=case["momenta"])
    assert float(done.stdout) == pytest.approx(case["me2"], rel=1e-9)
