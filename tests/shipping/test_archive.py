"""What make dist packs, on machines that lack all that ours has."""

import json
import os
import platform
import re
import shutil
import subprocess
import sys
from pathlib import Path

import numpy as np
import pytest

from caliburn.locations import SOURCE_ROOT
from scripts.conda_tools import installed
from scripts.old_glibc import OLDEST_GLIBC, glibc_symbols

PROCESS = "e-nebar-u-dbar"
SETTING = "CALIBURN_INSTRUCTION_SET"
PAPER_PB = pytest.approx(0.79733, abs=0.0046)

pytestmark = pytest.mark.dist
on_x86 = pytest.mark.skipif(platform.machine() != "x86_64", reason="the levels are x86's")


@pytest.fixture(scope="module")
def root(tmp_path_factory):
    command = [sys.executable, "-m", "scripts.dist", PROCESS]
    archive = Path(subprocess.check_output(command, cwd=SOURCE_ROOT, text=True).strip())
    subprocess.run(["sha256sum", "--check", f"{archive}.sha256"], cwd=archive.parent, check=True)
    directory = tmp_path_factory.mktemp("archive")
    subprocess.run(["tar", "xf", archive, "--strip-components=1"], cwd=directory, check=True)
    return directory


@pytest.fixture
def portable(root, monkeypatch):
    monkeypatch.delenv(SETTING, raising=False)
    return root / "bin" / PROCESS


def test_the_checksums_cover_every_file_and_the_licences_are_there(root):
    checked = subprocess.check_output(["sha256sum", "--check", "SHA256SUMS"], cwd=root, text=True)
    assert checked.count(": OK") == sum(path.is_file() for path in root.rglob("*")) - 1
    licences = {path.name for path in (root / "licences").iterdir()}
    assert {"caliburn.txt", "zlib1g-dev.txt", "GPL-3"} <= licences


def test_the_papers_run_needs_glibc_alone(root, portable, execute, run_json, tmp_path):
    libraries = [Path(name) for name in re.findall(r"(/\S+) \(", execute("ldd", portable).stdout)]
    assert all(re.match(r"(ld-linux.*|lib(c|m|dl|pthread))\.so", path.name) for path in libraries)
    empty = tmp_path / "root"
    for library in libraries:
        (empty / library.parent.relative_to("/")).mkdir(parents=True, exist_ok=True)
        shutil.copy(library, empty / library.relative_to("/"))
    shutil.copytree(root, empty / "caliburn")
    enter = ["unshare", *(["--map-root-user"] if os.geteuid() else []), "--root"]
    if execute(*enter, "/", "true").returncode != 0:
        pytest.skip("this user may not change the root directory")
    command = (f"/caliburn/bin/{PROCESS}", "run", "/caliburn/cards/paper-run.toml")
    assert run_json(*enter, empty, *command)["sigma_pb"] == PAPER_PB


def test_no_symbol_is_newer_than_the_oldest_glibc(portable):
    assert max(version for _, version in glibc_symbols(portable)) <= OLDEST_GLIBC


@on_x86
@pytest.mark.chain
@pytest.mark.parametrize("glibc", ["glibc-2.28", "glibc-2.34"])
def test_the_glibc_of_a_farm_runs_merges_and_refuses(root, portable, execute, run_json, glibc):
    (libraries,) = installed(glibc).glob("x86_64*/sysroot/lib64")
    loader = (libraries / "ld-linux-x86-64.so.2", "--library-path", libraries)
    loaded = re.findall(r"=> (\S+)", execute(*loader, "--list", portable).stdout)
    assert {Path(name).parent for name in loaded} == {libraries}
    for seed in (1, 2):
        settings = [f"integration.seed={seed}", "integration.threads=2", "events.count=100"]
        settings += [f"events.file={seed}.lhe.gz", f"checkpoint.file={seed}.checkpoint"]
        card = root / "cards" / "paper-run.toml"
        assert run_json(*loader, portable, "run", card, settings=settings)["sigma_pb"] == PAPER_PB
    merged = run_json(*loader, portable, "merge", "1.lhe.gz", "2.lhe.gz", "-o", "all.lhe")
    assert merged["events"]["count"] == 200
    refused = execute(*loader, portable, "run", settings=["beams.sqrts=1"])
    assert (refused.returncode, "unknown key" in refused.stderr) == (2, True)


@on_x86
@pytest.mark.parametrize(("processor", "level"), [("Nehalem", "sse2"), ("Haswell", "avx2")])
def test_an_older_processor_repeats_the_papers_run(root, portable, run_json, processor, level):
    emulated = ("qemu-x86_64", "-cpu", processor, portable)
    assert run_json(*emulated, "info")["instruction_set"] == level
    settings = ["integration.accuracy=3e-3", "events.count=10", "events.file=events.hepmc.gz"]
    result = run_json(*emulated, "run", root / "cards" / "paper-run.toml", settings=settings)
    assert result["sigma_pb"] == pytest.approx(0.79733, abs=0.0046 + 3 * result["error_pb"])


@on_x86
def test_the_levels_agree_on_me2(portable, execute, run_json, monkeypatch):
    best = run_json(portable, "info")["instruction_set"]
    features = Path("/proc/cpuinfo").read_text().split()
    assert best == (
        "avx512" if "avx512vl" in features else "avx2" if "avx2" in features else "sse2"
    )
    files = (SOURCE_ROOT / "tests" / "data" / "me2").glob("*.jsonl")
    cases = (json.loads(line) for file in files for line in file.read_text().splitlines())
    cases = [case for case in cases if case["process"] == PROCESS]

    def values(program):
        runs = (execute(program, "me2", settings=c["set"], stdin=c["momenta"]) for c in cases)
        return [float(done.stdout) for done in runs]

    levels = ["sse2", "avx2", "avx512"]
    expected = values(portable)
    np.testing.assert_allclose(expected, [case["me2"] for case in cases], rtol=1e-9)
    for level in levels[: levels.index(best)]:
        monkeypatch.setenv(SETTING, level)
        assert run_json(portable, "info")["instruction_set"] == level
        np.testing.assert_allclose(values(portable), expected, rtol=1e-10)


@on_x86
@pytest.mark.parametrize("level", ["avx512", "fastest"])
def test_a_level_that_the_processor_lacks_is_refused(portable, execute, monkeypatch, level):
    monkeypatch.setenv(SETTING, level)
    done = execute("qemu-x86_64", "-cpu", "Haswell", portable, "info")
    assert (done.returncode, done.stdout) == (2, "")
    assert done.stderr.endswith("choose from: sse2, avx2\n")
