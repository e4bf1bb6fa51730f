"""Jobs with one physics and different seeds combine to one result and one event file."""

import json
import math

import numpy as np
import pyhepmc
import pylhe
import pytest

import caliburn
from caliburn.cli import main


@pytest.fixture
def job(farm, monkeypatch):
    """Runs a job that writes NAME.json, and returns its result."""
    monkeypatch.chdir(farm.directory)

    def run(name, seed, *settings):
        own = (f"integration.seed={seed}", f"output.result={name}.json")
        return farm.run("integration.points=10000", *own, *settings)

    return run


@pytest.fixture
def refusal(farm, capsys):
    def refuse(*words):
        before = farm.files()
        assert main(["merge", *words]) == 2
        assert farm.files() == before
        return capsys.readouterr().err

    return refuse


def weights_of(name):
    if ".lhe" in name:
        return [event.eventinfo.weight for event in pylhe.LHEFile.fromfile(name).events]
    with pyhepmc.open(name) as file:
        return [event.weights[0] for event in file]


def test_jobs_count_by_their_points_and_not_by_their_errors(farm, job):
    a, b = job("a", 1), job("b", 2, "integration.points=30000")
    b["error_pb"] *= 100
    (farm.directory / "b.json").write_text(json.dumps(b))
    assert main(["merge", "a.json", "b.json", "-o", "m.json", "-o", "m.csv", "-o", "m.yoda"]) == 0
    merged = caliburn.load_result("m.json")
    assert merged.points == 40000
    assert merged.sigma_pb == pytest.approx((a["sigma_pb"] + 3 * b["sigma_pb"]) / 4, rel=1e-14)
    assert merged.error_pb == pytest.approx(math.hypot(a["error_pb"], 3 * b["error_pb"]) / 4)
    (histogram,) = merged.histograms
    total = histogram.sigma_pb.sum() + histogram.underflow_pb + histogram.overflow_pb
    assert total == pytest.approx(merged.sigma_pb, rel=1e-12)
    entries = np.add(a["histograms"][0]["entries"], b["histograms"][0]["entries"])
    assert histogram.entries.tolist() == entries.tolist()
    for name in ("m.csv", "m.yoda"):
        assert f"{histogram.sigma_pb[3]:.16e}".encode() in farm.text(name)


def test_merging_in_steps_is_merging_at_once(job, refusal):
    for seed, name in enumerate("abc"):
        job(name, seed)
    caliburn.merge(["a.json", "b.json"], "ab.json")
    in_steps = caliburn.merge(["ab.json", "c.json"])
    at_once = caliburn.merge(["a.json", "b.json", "c.json"])
    assert in_steps.sigma_pb == pytest.approx(at_once.sigma_pb, rel=1e-14)
    assert in_steps.error_pb == pytest.approx(at_once.error_pb, rel=1e-14)
    assert "same seed, 1" in refusal("ab.json", "b.json")


@pytest.mark.parametrize("suffix", [".lhe", ".hepmc.gz"])
@pytest.mark.parametrize("by_results", [True, False])
def test_merged_events_share_one_weight_with_the_cross_section_as_mean(job, suffix, by_results):
    job("a", 1, "events.count=200", f"events.file=a{suffix}")
    job("b", 2, "events.count=300", f"events.file=b{suffix}", "checkpoint.file=state")
    inputs = [name + (".json" if by_results else suffix) for name in "ab"]
    merged = caliburn.merge(inputs, f"m{suffix}")
    weights = weights_of(f"m{suffix}")
    assert len(weights) == merged.record["events"]["count"] == 500
    assert np.mean(weights) == pytest.approx(merged.sigma_pb, rel=1e-9)
    assert weights.count(min(weights)) == 500 - merged.record["events"]["overweight_count"] > 450


def test_weighted_events_keep_their_weights(job):
    for seed, name in enumerate("ab"):
        job(name, seed, "events.count=50", "events.weighted=true", f"events.file={name}.lhe")
    caliburn.merge(["a.json", "b.json"], "m.lhe")
    assert sorted(weights_of("m.lhe")) == sorted(weights_of("a.lhe") + weights_of("b.lhe"))


@pytest.mark.parametrize("suffix", [".json", ".lhe"])
@pytest.mark.parametrize(
    ("setting", "cause"),
    [
        ("integration.seed=1", "have the same seed, 1"),
        ("beams.sqrt_s=189", "different physics: beams.sqrt_s is 200"),
        ("model.width_w=2", "different physics: model.width_w is 2.04"),
        ('cuts=["pt(3) > 1"]', "different physics: cuts"),
        ("events.weighted=true", "differ in events.weighted"),
    ],
)
def test_jobs_that_do_not_belong_together_are_refused(job, refusal, suffix, setting, cause):
    job("a", 1, "events.count=5", "events.file=a.lhe")
    job("b", 2, "events.count=5", "events.file=b.lhe", setting)
    assert cause in refusal(f"a{suffix}", f"b{suffix}", "-o", "m.json", "-o", "m.lhe")


def test_jobs_of_different_versions_merge_with_a_warning(farm, job):
    job("a", 1)
    (farm.directory / "b.json").write_text(json.dumps(job("b", 2) | {"version": "0.0.1"}))
    with pytest.warns(UserWarning, match=r"different versions of Caliburn: 0\.0\.1"):
        assert caliburn.merge(["a.json", "b.json"]).points == 20000


def test_other_processes_and_histograms_are_refused(farm, job, refusal, binary):
    job("a", 1)
    job("b", 2, "histogram=[]")
    farm.launcher = [binary("e-nebar-u-dbar")]
    job("c", 3)
    assert "different histograms" in refusal("a.json", "b.json")
    assert "different physics: process" in refusal("a.json", "c.json")


def test_bad_files_and_names_are_refused(farm, job, refusal):
    job("a", 1, "events.count=5")
    job("b", 2, "events.count=5")
    assert 'from another run than "a.json"' in refusal("a.json", "b.json", "-o", "m.lhe")
    assert "different formats" in refusal("b.json", "-o", "m.hepmc")
    assert "would overwrite" in refusal("b.json", "-o", "events.lhe")
    assert "would overwrite" in refusal("a.json", "b.json", "-o", "a.json")
    assert "cannot tell what to write" in refusal("a.json", "-o", "m.txt")
    assert "either" in refusal("a.json", "events.lhe")
    (farm.directory / "events.lhe").write_bytes(farm.text("events.lhe")[:-30])
    assert "cut short" in refusal("b.json", "-o", "m.lhe")
    (farm.directory / "a.json").write_bytes(farm.text("a.json")[:-30])
    assert "not a JSON result" in refusal("a.json", "b.json")
