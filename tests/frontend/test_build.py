import os
import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor

import pytest

from caliburn import BuildError, InputError, build
from caliburn.building import toolchain
from caliburn.locations import SOURCE_ROOT, build_root

PROCESS = "e-nebar-u-dbar"


@pytest.fixture
def named():
    """A path in build/bin that belongs to this test, with a name that a shell would mangle."""
    path = build_root() / "bin" / f"test {os.getpid()} $HOME 'a';b"
    yield path
    path.unlink(missing_ok=True)


def identity(path):
    return path.stat().st_ino, path.stat().st_mtime_ns


def test_make_prints_the_path_and_does_nothing_the_second_time(make, named, run_json):
    first = make("process", "PROC=e- ve~ u d~", f"OUT={named.name}")
    assert first.stdout == f"{named}\n", first.stderr
    assert run_json(named, "info")["process"] == PROCESS
    before = identity(named)
    second = make("process", f"PROC={PROCESS}", f"OUT={named.name}")
    assert (second.returncode, second.stderr) == (0, "")
    assert identity(named) == before


def test_other_options_under_the_same_name_replace_the_binary(make, named, run_json):
    for options, massless in (([], []), (["MASSLESS=u,d"], ["u", "d"]), ([], [])):
        done = make("process", f"PROC={PROCESS}", f"OUT={named.name}", *options)
        assert done.returncode == 0, done.stderr
        assert run_json(named, "info")["massless"] == massless


def test_many_jobs_may_build_at_once(caliburn, named, run_json):
    with ThreadPoolExecutor(4) as pool:
        jobs = list(pool.map(lambda _: caliburn("build", PROCESS, "--out", named.name), range(4)))
    assert [job.stdout for job in jobs] == [f"{named}\n"] * 4
    assert run_json(named, "info")["process"] == PROCESS


@pytest.mark.parametrize("variable", ["PROC", "MASSLESS", "GAUGE", "CUTS", "OUT"])
def test_make_keeps_its_variables_as_text(make, tmp_path, variable):
    trace = tmp_path / "trace"
    text = f'$(shell touch {trace})`touch {trace}`";touch {trace};"'
    done = make("process", f"PROC={PROCESS}", f"{variable}={text}")
    assert done.returncode == 2
    assert done.stderr.count("error: ") == 1
    assert not trace.exists()


@pytest.mark.parametrize(
    ("options", "message"),
    [
        ({"massless": "u,x"}, 'unknown particle "x"'),
        ({"gauge": "landau"}, 'unknown gauge "landau"'),
        ({"cuts": "absent.cpp"}, 'cannot read the cuts file "absent.cpp"'),
        ({"out": "../escape"}, "plain file name"),
        ({"out": "caliburn"}, "belongs to the command"),
    ],
)
def test_bad_options_are_refused(options, message):
    with pytest.raises(InputError, match=message):
        build(PROCESS, **options)


def test_a_broken_cuts_file_is_named_and_the_old_binary_survives(caliburn, named, tmp_path):
    build(PROCESS, out=named.name)
    before = identity(named)
    (tmp_path / "my $ cuts.cpp").write_text("// A comment.\nint broken(;\n")
    done = caliburn("build", PROCESS, "--cuts", "my $ cuts.cpp", "--out", named.name)
    assert done.returncode == 2
    assert "my $ cuts.cpp:2:" in done.stderr
    assert identity(named) == before


def test_editing_a_header_beside_the_cuts_file_rebuilds(tmp_path, run_json):
    folder = tmp_path / "my cuts"
    folder.mkdir()
    (folder / "cuts.cpp").write_text(
        '#include "analysis/user_cuts.h"\n#include "limit.h"\n'
        "bool caliburn::passes_user_cuts(const LabPoint& p) { return p.particle(3).e > limit; }\n"
    )
    results = []
    for limit in (0, 50):
        (folder / "limit.h").write_text(f"constexpr double limit = {limit};\n")
        binary = build(PROCESS, cuts=folder / "cuts.cpp")
        results.append(run_json(binary, "run", settings=["integration.points=20000"]))
    assert 0.3 < results[1]["sigma_pb"] / results[0]["sigma_pb"] < 0.8
    assert results[1]["fingerprint"] != results[0]["fingerprint"]


def test_a_binary_needs_only_glibc(binary):
    dynamic = subprocess.check_output(["readelf", "--dynamic", binary(PROCESS)], text=True)
    needed = [line.split("[")[1] for line in dynamic.splitlines() if "(NEEDED)" in line]
    glibc = ("libc.", "libm.", "libmvec.", "libpthread.", "libdl.", "ld-linux")
    assert needed
    assert all(name.startswith(glibc) for name in needed), needed


def test_a_missing_compiler_is_explained(monkeypatch, tmp_path):
    monkeypatch.setattr(toolchain, "runtime_directory", lambda: tmp_path)
    monkeypatch.setenv("CXX", "no-such-compiler")
    with pytest.raises(BuildError, match=r"no C\+\+ compiler found.*apt-get install g\+\+"):
        toolchain.configure()


def test_building_imports_no_heavy_package():
    code = "import sys, caliburn.commands.build; sys.exit('numpy' in sys.modules)"
    assert subprocess.run([sys.executable, "-c", code], cwd=SOURCE_ROOT).returncode == 0
