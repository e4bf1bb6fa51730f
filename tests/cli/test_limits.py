"""Input beyond a limit is refused, within a cap on memory; the benchmark shows how soon."""

import pytest

from benchmarks.over_limit import INPUTS, Input, attempt


@pytest.mark.parametrize("name", INPUTS)
def test_input_beyond_a_limit_gets_one_short_message(name):
    done, _ = attempt(INPUTS[name])
    assert (done.returncode, done.stdout, done.stderr.count("\n")) == (2, "", 1), done.stderr
    assert "limit" in done.stderr
    assert len(done.stderr) < 400


@pytest.mark.parametrize("words", [["run", "/dev/zero"], ["me2"], []], ids=str)
def test_endless_zeros_are_refused(words):
    done, _ = attempt(Input(words, stdin="/dev/zero"))
    assert done.returncode == 2
    assert "text" in done.stderr


def test_a_run_at_the_limits_fits_in_the_same_memory():
    words = ["run", "--set=integration.points=20000", "--set=integration.threads=2"]
    words += ["--cut=pt(3)>1"] * 1000 + ["--histogram=pt(3):500:0:100"] * 200
    done, _ = attempt(Input(words))
    assert done.returncode == 0, done.stderr
