"""Every file of a run has its weights by name, and so has whatever is made from those files."""

import csv
import ctypes
import signal
from pathlib import Path

import numpy as np
import pyhepmc
import pylhe
import pytest
import pythia8mc

import caliburn
from caliburn.c_library import library_of
from tests.cluster.conftest import Farm
from tests.weights.cards import PROCESS, SAMPLE, W_MASS, WEIGHTS, weight_setting, weights_in

pytestmark = pytest.mark.filterwarnings("ignore::UserWarning")

NAMES = ["Default", *WEIGHTS]


def hepmc_weights(path):
    """By name, and the last event's cross sections."""
    with pyhepmc.open(path) as file:
        events = list(file)
    names = events[0].run_info.weight_names
    columns = {name: np.array([event.weight(name) for event in events]) for name in names}
    return columns, [events[-1].cross_section.xsec(index) for index in range(len(names))]


def cross_sections(result):
    return [result.sigma_pb, *(weight.sigma_pb for weight in result.weights.values())]


@pytest.mark.parametrize("process", [PROCESS, SAMPLE])
def test_the_mean_of_each_weight_is_its_cross_section(run, process):
    result = run("events.count=5000", process=process)
    columns = weights_in("events.lhe")
    assert list(columns) == NAMES
    for name, weight in result.weights.items():
        shifts = columns[name] - columns["Default"]
        error = np.hypot(shifts.std() / len(shifts) ** 0.5, weight.shift_error_pb)
        assert abs(shifts.mean() - (weight.sigma_pb - result.sigma_pb)) < 4 * error


def test_pylhe_hepmc_and_python_see_the_same_weights(run):
    result = run("events.count=300")
    run("events.count=300", "events.file=events.hepmc")
    columns = weights_in("events.lhe")
    by_pylhe = [event.weights for event in pylhe.LHEFile.fromfile("events.lhe").events]
    by_hepmc, sigmas = hepmc_weights("events.hepmc")
    settings = ["isr.mode=collinear", "integration.points=20000", weight_setting()]
    (batch,) = caliburn.events(PROCESS, count=300, settings=settings)
    assert sigmas == cross_sections(result)
    assert list(by_hepmc) == NAMES
    for name in WEIGHTS:
        assert [weights[name] for weights in by_pylhe] == list(columns[name])
        assert list(by_hepmc[name]) == list(batch.weights[name]) == list(columns[name])


def test_the_c_library_gives_the_results_of_the_weights(run):
    weights = run().weights.values()
    library = ctypes.CDLL(library_of(PROCESS)._name)
    settings = "\n".join(["isr.mode=collinear", "integration.points=20000", weight_setting()])
    handle, columns = ctypes.c_void_p(), [(ctypes.c_double * len(WEIGHTS))() for _ in range(3)]
    assert library.caliburn_open(None, settings.encode(), None, ctypes.byref(handle)) == 0
    assert library.caliburn_integrate_weights(handle, *columns) == 0
    library.caliburn_close(handle)
    expected = [(each.sigma_pb, each.error_pb, each.shift_error_pb) for each in weights]
    assert list(zip(*columns, strict=True)) == expected


def test_pythia_sees_the_weights_by_name(run):
    run("events.count=20", "isr.mode=pt")
    columns = weights_in("events.lhe")
    pythia = pythia8mc.Pythia("", False)
    for line in [*caliburn.pythia_settings("events.lhe"), "Print:quiet = on"]:
        assert pythia.readString(line)
    assert pythia.init()
    for index in range(20):
        assert pythia.next()
        for name in WEIGHTS:
            assert pythia.infoPython().getWeightsDetailedValue(name) == columns[name][index]


def test_the_shower_passes_the_weights_on(run):
    run("events.count=30", cuts=["mass(5,6) > 11"])
    caliburn.shower("events.lhe", "showered.hepmc", threads=1)
    showered, _ = hepmc_weights("showered.hepmc")
    assert {name: list(column) for name, column in showered.items()} == {
        name: list(column) for name, column in weights_in("events.lhe").items()
    }


def test_histogram_files_name_each_variation_in_brackets(run):
    result = run("output.csv=h.csv", "output.yoda=h.yoda", histograms=[W_MASS])
    rows = list(csv.DictReader(Path("h.csv").read_text().splitlines()))
    for name, weight in result.weights.items():
        label = f"mass_5_6[{name}]"
        bins = [float(row["sigma_pb"]) for row in rows if row["histogram"] == label]
        assert bins[1:-1] == list(weight.histograms[0].sigma_pb)
        assert sum(bins) == pytest.approx(weight.sigma_pb, rel=1e-12)
        assert f"Path: /CALIBURN/{label}\n" in Path("h.yoda").read_text()


@pytest.mark.parametrize(("process", "suffix"), [(PROCESS, "hepmc"), (SAMPLE, "lhe")])
def test_a_merge_averages_each_weight_and_keeps_the_events_ratios(run, process, suffix):
    def job(seed):
        files = [f"output.result={seed}.json", f"events.file={seed}.{suffix}", "events.count=200"]
        return run(*files, f"integration.seed={seed}", process=process, histograms=[W_MASS])

    def ratios(path):
        columns = weights_in(path) if suffix == "lhe" else hepmc_weights(path)[0]
        return np.array([columns[name] / columns["Default"] for name in WEIGHTS])

    jobs = [job(1), job(2)]
    merged = caliburn.merge(["1.json", "2.json"], [f"all.{suffix}", "all.json"])
    from_events = caliburn.merge([f"1.{suffix}", f"2.{suffix}"])
    again = caliburn.merge([f"all.{suffix}"]), caliburn.merge(["all.json"])
    for name in WEIGHTS:
        first, second = (each.weights[name] for each in jobs)
        for result in (merged, from_events, *again):
            weight = result.weights[name]
            assert weight.sigma_pb == pytest.approx((first.sigma_pb + second.sigma_pb) / 2)
            both = np.hypot(first.shift_error_pb, second.shift_error_pb)
            assert weight.shift_error_pb == pytest.approx(both / 2)
        bins = (first.histograms[0].sigma_pb + second.histograms[0].sigma_pb) / 2
        assert merged.weights[name].histograms[0].sigma_pb == pytest.approx(bins)
        members = [member.weights[name].sigma_pb for member in merged.members.values()]
        assert process == PROCESS or sum(members) == pytest.approx(merged.weights[name].sigma_pb)
    before = np.sort(np.hstack([ratios(f"1.{suffix}"), ratios(f"2.{suffix}")]))
    assert np.sort(ratios(f"all.{suffix}")) == pytest.approx(before, rel=1e-14)
    if suffix == "hepmc":
        assert hepmc_weights("all.hepmc")[1] == pytest.approx(cross_sections(merged), rel=1e-14)


@pytest.mark.parametrize("suffix", ["json", "lhe"])
@pytest.mark.parametrize("second", [{}, {"w": ["model.mass_w=80.5"]}, {"x": ["model.mass_w=80.4"]}])
def test_jobs_with_other_weights_do_not_merge(run, second, suffix):
    for seed, weights in enumerate([{"w": ["model.mass_w=80.4"]}, second], start=1):
        files = [f"output.result={seed}.json", f"events.file={seed}.lhe", "events.count=10"]
        run(*files, f"integration.seed={seed}", weights=weights)
    with pytest.raises(caliburn.InputError, match="have different named weights"):
        caliburn.merge([f"1.{suffix}", f"2.{suffix}"])


def test_a_stopped_run_resumes_with_the_same_weights(binary, tmp_path):
    farm = Farm(binary(PROCESS), tmp_path)
    settings = (weight_setting(), "isr.mode=collinear", "integration.points=200000")
    settings += ("events.count=20000", "checkpoint.interval=0")
    alone = farm.run(*settings, "events.file=alone.lhe")
    settings += ("checkpoint.file=state",)
    farm.stop(signal.SIGTERM, lambda: farm.size("state"), *settings)
    farm.stop(signal.SIGTERM, lambda: farm.size("state.spool") > 1e6, *settings)
    other = weight_setting(WEIGHTS | {"left": ["beams.polarisation_electron=-0.7"]})
    assert "weight 3" in farm.refusal(*settings, other)
    resumed = farm.run(*settings)
    assert resumed["resumed"]
    assert farm.digits(resumed) == farm.digits(alone)
    assert farm.events("events.lhe") == farm.events("alone.lhe")
