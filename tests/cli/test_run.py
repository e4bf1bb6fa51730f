"""What run, bench and info print and write."""

import contextlib
import json
import os
import pty
import subprocess

import pytest


def test_a_result_repeats_its_run_when_given_as_the_card(program, tmp_path):
    options = ["--set", "integration.seed=18446744073709551615", "--set", "isr.mode=collinear"]
    first = program.result(*options, "--cut", "-0.9 < cos(1,3) < 0.9")
    assert (first["format"], first["process"], first["points"]) == (1, "e-nebar-u-dbar", 20000)
    assert first["settings"]["integration"]["seed"] == 2**64 - 1
    assert first["cpu_seconds"] > 0
    assert first["wall_seconds"] > 0

    (tmp_path / "first.json").write_text(json.dumps(first))
    again = program.result("first.json")
    assert (again["sigma_pb"], again["settings"]) == (first["sigma_pb"], first["settings"])


def test_seeds_that_differ_only_above_32_bits_give_different_runs(program):
    results = [program.result("--set", f"integration.seed={seed}") for seed in (1, 2**32 + 1)]
    assert results[0]["sigma_pb"] != results[1]["sigma_pb"]


def test_histograms_and_events_reach_the_result_and_their_files(program, tmp_path):
    settings = ["output.result=my result.json", "output.csv=h.csv", "output.yoda=h.yoda"]
    settings += ["events.count=100", "events.file=my events.lhe"]
    result = program.result(
        "--histogram", "mass(5,6):4:60:100", *(f"--set={setting}" for setting in settings)
    )
    assert set(program.files()) == {"my result.json", "h.csv", "h.yoda", "my events.lhe"}
    assert json.loads((tmp_path / "my result.json").read_text()) == result

    (histogram,) = result["histograms"]
    assert (histogram["name"], histogram["observable"]) == ("mass_5_6", "mass(5,6)")
    assert histogram["edges"] == [60, 70, 80, 90, 100]
    outside = histogram["underflow"]["sigma_pb"] + histogram["overflow"]["sigma_pb"]
    assert sum(histogram["sigma_pb"]) + outside == pytest.approx(result["sigma_pb"])

    assert result["events"]["efficiency"] == 100 / result["events"]["trials"]
    assert (tmp_path / "my events.lhe").read_text().count("</event>") == 100


def test_warnings_go_to_standard_error_and_into_the_result(program):
    done = program("run", "--set", "integration.points=20000", "--json")
    warnings = json.loads(done.stdout)["warnings"]
    assert "fixed alpha" in warnings[0]
    assert done.stderr == "".join(f"warning: {warning}\n" for warning in warnings)


def test_a_terminal_gets_a_progress_bar(program):
    ours, theirs = pty.openpty()
    command = [program.path, "run", "--set", "integration.points=20000"]
    shown = b""
    with subprocess.Popen(command, stdout=subprocess.PIPE, stderr=theirs) as child:
        os.close(theirs)
        with contextlib.suppress(OSError):  # A terminal reports its end as an error.
            while text := os.read(ours, 4096):
                shown += text
        assert child.stdout.read().splitlines()[-1].startswith(b"cross section")
    os.close(ours)
    assert b"warm-up     [" in shown


def test_info_follows_the_model(program):
    info = json.loads(program.output("info", "--json"))
    assert (info["diagrams"], info["diagrams_without_higgs"], info["gauge"]) == (28, 20, "unitary")
    assert all(sorted(channel["permutation"]) == [*range(1, 7)] for channel in info["channels"])
    assert info["channels"][0]["family"] in program.output("info")
    without = json.loads(program.output("info", "--json", "--set", "model.higgs=false"))
    assert without["diagrams"] == 20


def test_bench_reports_each_stage(program):
    bench = json.loads(program.output("bench", "--json"))
    assert {"sampling", "densities", "me2"} <= set(bench["stages"])
    for field in ("me2_ns", "event_ns", "deviation_per_point", "flops", "peak_gflops", "lanes"):
        assert bench[field] > 0
