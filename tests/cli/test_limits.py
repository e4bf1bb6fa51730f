"""Input beyond a limit is refused, within a cap on memory; the benchmark shows how soon."""

import pytest

from benchmarks.over_limit import HUGE, INPUTS, Input, attempt


@pytest.mark.parametrize("name", INPUTS)
def test_input_beyond_a_limit_gets_one_short_message(name, tmp_path):
    done, _ = attempt(INPUTS[name], tmp_path)
    assert (done.returncode, done.stdout, done.stderr.count("\n")) == (2, "", 1), done.stderr
    assert "limit" in done.stderr
    assert len(done.stderr) < 400
    left = {
        path.name: HUGE if path.stat().st_size == HUGE else path.read_text()
        for path in tmp_path.iterdir()
    }
    assert left == INPUTS[name].files


@pytest.mark.parametrize("words", [["run", "/dev/zero"], ["me2"], []], ids=str)
def test_endless_zeros_are_refused(words, tmp_path):
    done, _ = attempt(Input(words, stdin="/dev/zero"), tmp_path)
    assert done.returncode == 2
    assert "text" in done.stderr


def test_a_run_at_the_limits_fits_in_the_same_memory(tmp_path):
    words = ["run", "--set=integration.points=20000", "--set=integration.threads=2"]
    words += ["--cut=pt(3)>1"] * 1000 + ["--histogram=pt(3):500:0:100"] * 200
    done, _ = attempt(Input(words), tmp_path)
    assert done.returncode == 0, done.stderr
