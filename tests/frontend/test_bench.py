"""The benchmark's bookkeeping; no test depends on how long anything takes."""

from dataclasses import replace

import pytest

from benchmarks.cases import cases_named
from benchmarks.measure import measure
from benchmarks.tables import as_text


def test_all_cases_have_an_energy_above_their_threshold():
    arguments = {case.name: case.arguments for case in cases_named("all")}
    assert len(arguments) == 108
    assert "beams.sqrt_s=1000" in arguments["t-tbar-t-tbar"]
    assert "beams.sqrt_s=200" in arguments["e-nebar-u-dbar"]


def test_the_papers_run_is_measured_and_tabulated():
    measurement = measure(*cases_named("paper-run"), brief=True)
    assert measurement.sigma_pb == pytest.approx(0.79733, abs=0.0046)
    assert measurement.error_pb <= 1e-3 * measurement.sigma_pb
    assert {"isr", "sampling", "densities", "me2"} <= set(measurement.stages_ns)
    assert 1 < measurement.peak_memory_mb < 100
    assert "SIMD gain" not in as_text([measurement])
    compared = as_text([replace(measurement, one_lane_event_ns=900.0, simd_speedup=4.5)])
    assert "900.0 |      4.50 |" in compared


@pytest.mark.parametrize(
    ("option", "message"),
    [("PROC=e-nebar-u-ubar", "electric charge"), ("JSON=absent/bench.json", "cannot write")],
)
def test_bad_input_is_refused_before_any_measurement(make, option, message):
    done = make("bench", option)
    assert done.returncode == 2
    assert message in done.stderr
    assert "Measuring" not in done.stderr
