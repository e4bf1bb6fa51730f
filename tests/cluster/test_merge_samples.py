"""The jobs of a sample merge as those of one process do, with their members and named weights."""

import shutil
import subprocess

import numpy as np
import pyhepmc
import pylhe
import pytest

import caliburn
from caliburn.locations import SOURCE_ROOT
from tests.events.reading import read_les_houches

pytestmark = pytest.mark.filterwarnings("ignore::UserWarning")

SAMPLE = "e-nebar-u-dbar,mu-nmbar-u-dbar"
CARD = """
integration.points = 10000
histogram = [{observable = "mass(5,6)", bins = 4, range = [60, 100]}]
weight = [{name = "heavier_w", set = ["model.mass_w=80.6"]}]
"""


@pytest.fixture
def job(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    (tmp_path / "sample.toml").write_text(CARD)

    def run(seed, count, suffix, card="sample.toml", **settings):
        settings |= {"integration.seed": seed, "output.result": f"{seed}.json"}
        settings |= {"events.count": count, "events.file": f"{seed}{suffix}"}
        return caliburn.run(SAMPLE, card, settings=settings).record

    return run


@pytest.mark.parametrize("by_results", [True, False])
def test_two_jobs_give_one_file_with_one_weight_and_a_line_for_each_member(
    job, tmp_path, by_results
):
    jobs = [job(1, 500, ".lhe"), job(2, 500, ".lhe")]
    merged = caliburn.merge([f"{n}.{'json' if by_results else 'lhe'}" for n in (1, 2)], "m.lhe")
    events = read_les_houches(tmp_path / "m.lhe")
    unit = events.weight.min()
    for index, member in enumerate(merged.record["members"]):
        mean = np.mean([each["members"][index]["sigma_pb"] for each in jobs])
        assert member["sigma_pb"] == pytest.approx(mean, rel=1e-14)
        assert events.init[1 + index] == [member["sigma_pb"], member["error_pb"], unit, 1 + index]
        own = events.subprocess == 1 + index
        assert set(events.fermions["id"][own, 0]) == {(11, 13)[index]}
        assert own.sum() == merged.record["events"]["member_counts"][index]
    assert events.weight.mean() == pytest.approx(merged.sigma_pb, rel=1e-12)
    assert (events.weight > unit).sum() == merged.record["events"]["overweight_count"] < 30


def test_named_weights_and_classes_are_merged_by_the_binary_too(job):
    jobs = [job(1, 300, ".hepmc"), job(2, 300, ".hepmc")]
    command = [caliburn.build(SAMPLE), "merge", "1.json", "2.json", "-o", "m.json", "-o", "m.hepmc"]
    subprocess.run(command, check=True)
    merged = caliburn.load_result("m.json").record
    (weight,) = merged["weights"]
    own = [each["weights"][0] for each in jobs]
    assert weight["sigma_pb"] == pytest.approx(np.mean([w["sigma_pb"] for w in own]), rel=1e-14)
    assert weight["shift_error_pb"] == pytest.approx(
        np.hypot(*(w["shift_error_pb"] for w in own)) / 2
    )
    assert weight["effective_share"] == pytest.approx(own[0]["effective_share"], rel=0.01)
    bins = np.mean([w["histograms"][0]["sigma_pb"] for w in own], axis=0)
    assert weight["histograms"][0]["sigma_pb"] == pytest.approx(bins, rel=1e-14)
    assert sum(each["sigma_pb"] for each in merged["classes"]) == pytest.approx(merged["sigma_pb"])
    assert sum(each["events"] for each in merged["classes"]) == 600

    def ratios(*names):
        events = [event for name in names for event in pyhepmc.open(name)]
        return sorted(e.weight("heavier_w") / e.weight("Default") for e in events), events[-1]

    after, last = ratios("m.hepmc")
    assert after == pytest.approx(ratios("1.hepmc", "2.hepmc")[0], rel=1e-14)
    assert np.std(after) > 0.05
    assert last.cross_section.xsec(1) == pytest.approx(weight["sigma_pb"], rel=1e-14)


def test_pylhe_and_the_shower_see_a_weight_by_its_name(job):
    job(1, 50, ".lhe")
    weights = [event.weights["heavier_w"] for event in pylhe.LHEFile.fromfile("1.lhe").events]
    caliburn.shower("1.lhe", "1.hepmc")
    assert [event.weight("heavier_w") for event in pyhepmc.open("1.hepmc")] == weights


def test_jobs_whose_weights_differ_are_refused(job, tmp_path):
    job(1, 0, ".lhe")
    (tmp_path / "other.toml").write_text(CARD.replace("80.6", "80.7"))
    job(2, 0, ".lhe", "other.toml")
    with pytest.raises(caliburn.InputError, match="different named weights"):
        caliburn.merge(["1.json", "2.json"])


@pytest.mark.parametrize(
    ("old", "suffix"),
    [("group.json", ".lhe"), ("group.lhe.gz", ".lhe"), ("group.hepmc.gz", ".hepmc")],
)
def test_a_group_of_the_first_release_merges_with_a_new_job(job, tmp_path, old, suffix):
    shutil.copytree(SOURCE_ROOT / "tests/data/groups-0.1", tmp_path, dirs_exist_ok=True)
    shutil.copy("group.json", "as-card.json")
    new = job(2, 6, suffix, "as-card.json")
    merged = caliburn.merge(
        [old, "2.json" if old.endswith(".json") else f"2{suffix}"], f"m{suffix}"
    )
    assert (merged.record["seeds"], merged.record["events"]["count"]) == ([1, 2], 12)
    assert merged.sigma_pb == pytest.approx(new["sigma_pb"], abs=4 * new["error_pb"])
