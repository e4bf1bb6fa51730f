import json
import os
import re
import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor

import pytest

from caliburn.locations import SOURCE_ROOT
from scripts.package_layout import lay_out_package
from tests.manual.pages import blocks
from tests.manual.reader import Reader

PROCESS = "e-nebar-u-dbar"


@pytest.fixture(scope="module")
def package(tmp_path_factory):
    directory = tmp_path_factory.mktemp("site") / "caliburn"
    lay_out_package(SOURCE_ROOT, directory, "1.2.3")
    return directory


def test_the_package_brings_every_library_header_that_it_includes(package):
    sources = [*package.glob("runtime/**/*.*"), *package.glob("templates/**/*.*")]
    text = "\n".join(path.read_text() for path in sources)
    includes = "\n".join(sorted(set(re.findall(r"#include <(?:\S+/\S+|zlib\.h)>", text))))
    bundled = package / "third_party" / "include"
    command = ["g++", "-std=gnu++20", "-DFMT_HEADER_ONLY", f"-isystem{bundled}", "-M", "-xc++", "-"]
    used = subprocess.check_output(command, input=includes, text=True).split()
    from_the_system = tuple(f"/usr/include/{path.name}" for path in bundled.iterdir())
    assert str(bundled / "xsimd" / "xsimd.hpp") in used
    assert [path for path in used if path.startswith(from_the_system)] == []


def test_the_package_brings_archives_and_licences(package):
    assert len(list(package.glob("third_party/lib/*.a"))) == 2
    assert "zlib" in (package / "third_party" / "licences" / "zlib1g-dev.txt").read_text()
    assert not list(package.rglob("*HepMC3*"))


def test_the_package_claims_no_other_module_name_and_builds_into_the_cache(package, tmp_path):
    code = (
        "import sys, caliburn.commands.build, caliburn.locations as where;"
        "assert 'generator' not in sys.modules; print(where.build_root())"
    )
    environment = os.environ | {"PYTHONPATH": str(package.parent), "CALIBURN_CACHE": str(tmp_path)}
    command = [sys.executable, "-c", code]
    root = subprocess.check_output(command, env=environment, cwd=tmp_path, text=True)
    assert root.startswith(f"{tmp_path}/1.2.3-")


@pytest.mark.package
def test_a_fresh_installation_runs_a_process(execute, tmp_path, monkeypatch):
    def succeed(*command, **keywords):
        done = execute(*command, **keywords)
        assert done.returncode == 0, done.stderr
        return done

    environment = tmp_path / "new environment"
    monkeypatch.setenv("CALIBURN_CACHE", str(tmp_path / "the cache"))
    monkeypatch.delenv("PYTHONPATH", raising=False)
    succeed(sys.executable, "-m", "venv", environment)
    monkeypatch.setenv("PIP_NO_COMPILE", "0")  # For pip's "no" options, 0 means no.
    (installation,) = blocks("building.md", "The pip package")
    Reader(tmp_path, first_in_path=[environment / "bin"]).follow(installation)
    command = (environment / "bin" / "caliburn", "run", PROCESS, "paper-run", "--json")

    with monkeypatch.context() as without_compiler:
        without_compiler.setenv("PATH", str(environment / "bin"))
        done = execute(*command)
    assert done.returncode == 1
    assert "no C++ compiler found" in done.stderr

    with ThreadPoolExecutor(3) as pool:
        jobs = list(pool.map(lambda _: succeed(*command), range(3)))
    (sigma,) = {json.loads(job.stdout)["sigma_pb"] for job in jobs}
    assert sigma == pytest.approx(0.79733, abs=0.0046)
    assert sum(f"Building {PROCESS}" in job.stderr for job in jobs) == 1

    monkeypatch.setenv("PYTHIA8DATA", "/of/another/pythia")
    events = SOURCE_ROOT / "tests" / "data" / "stored" / "format-1" / "events.lhe"
    showers = [succeed(command[0], "shower", events, "-o", "a.hepmc") for _ in range(2)]
    assert ["Installing Pythia" in done.stderr for done in showers] == [True, False]
    assert "3 of 3" in showers[1].stdout
