"""A failure exits with 1 and a message, and earlier files survive it."""

import json
import os
import resource
from pathlib import Path

import pytest

SHORT_RUN = ("run", "--set", "integration.points=20000")


@pytest.fixture
def earlier_files(program, tmp_path) -> dict[str, bytes]:
    (tmp_path / "result.json").write_text("an earlier result")
    (tmp_path / "events.lhe").write_text("earlier events")
    return program.files()


@pytest.mark.parametrize("words", [SHORT_RUN, ["info"], ["me2", "--set", "model.preset=lep2"]])
def test_full_or_closed_standard_output(program, points, words):
    with Path("/dev/full").open("w") as full:
        done = program(*words, stdin=points[0], stdout=full)
    assert done.returncode == 1
    assert "cannot write to standard output: No space left" in done.stderr

    reading, writing = os.pipe()
    os.close(reading)
    done = program(*words, stdin=points[0], stdout=writing)
    os.close(writing)
    assert done.returncode == 1
    assert "cannot write to standard output: Broken pipe" in done.stderr

    done = program(*words, preexec_fn=lambda: os.close(1))
    assert done.returncode == 1
    assert "cannot write to standard output" in done.stderr


def test_a_disk_that_fills_leaves_the_earlier_files(program, earlier_files):
    done = program(
        *SHORT_RUN,
        "--set=events.count=2000",
        "--set=output.result=result.json",
        preexec_fn=lambda: resource.setrlimit(resource.RLIMIT_FSIZE, (50_000, 50_000)),
    )
    assert done.returncode == 1
    assert "events.lhe" in done.stderr.splitlines()[-1]
    assert program.files() == earlier_files


def test_a_run_that_misses_its_accuracy_says_so_after_its_result(program, earlier_files):
    settings = ["integration.accuracy=1e-7", "integration.max_points=1e5", "events.count=10"]
    settings += ["output.result=result.json"]
    done = program("run", "--json", *(f"--set={setting}" for setting in settings))
    assert done.returncode == 1
    assert "cannot reach its accuracy of 1e-07" in done.stderr
    result = json.loads(done.stdout)
    assert result["sigma_pb"] > 0
    assert not result["reached_accuracy"]
    assert program.files() == earlier_files


def test_an_accuracy_out_of_reach_is_given_up_long_before_the_last_point(program):
    done = program("run", "--json", "--set=integration.accuracy=3e-6")
    assert done.returncode == 1
    assert "cannot reach its accuracy" in done.stderr
    result = json.loads(done.stdout)
    spent = result["points"] + result["warmup_points"]
    assert spent < result["settings"]["integration"]["max_points"] / 100


def test_a_run_makes_do_with_the_threads_that_can_start(program):
    def leave_no_room_for_a_stack():
        resource.setrlimit(resource.RLIMIT_STACK, (2**30, 2**30))
        resource.setrlimit(resource.RLIMIT_AS, (2**29, 2**29))

    crowded = program.result("--set=integration.threads=8", preexec_fn=leave_no_room_for_a_stack)
    assert crowded["sigma_pb"] == program.result()["sigma_pb"]
