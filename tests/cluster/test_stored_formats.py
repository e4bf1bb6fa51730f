"""The files that a release wrote open whole in every later one."""

import json
import shutil

import numpy as np
import pytest

import caliburn
from caliburn.locations import SOURCE_ROOT

PROCESS = "mu-nmbar-u-dbar"


@pytest.fixture(
    autouse=True, params=sorted(SOURCE_ROOT.glob("tests/data/stored/*")), ids=lambda path: path.name
)
def stored(request, tmp_path, monkeypatch):
    """Works in a copy of the files, and gives the result that is among them."""
    shutil.copytree(request.param, tmp_path, dirs_exist_ok=True)
    monkeypatch.chdir(tmp_path)
    return json.loads((tmp_path / "result.json").read_text())


def holds(new, old):
    """A later release may add fields."""
    if isinstance(old, dict):
        return all(key in new and holds(new[key], value) for key, value in old.items())
    if isinstance(old, list):
        return len(new) == len(old) and all(map(holds, new, old))
    return new == old


def agrees(result, stored):
    error = np.hypot(result.error_pb, stored["error_pb"])
    return abs(result.sigma_pb - stored["sigma_pb"]) < 4 * error


def test_a_result_loads_and_plots(stored, tmp_path):
    result = caliburn.load_result("result.json")
    assert holds(result.record, stored)
    assert result.histograms[0].sigma_pb.tolist() == stored["histograms"][0]["sigma_pb"]
    for name in ("result", "scan"):
        caliburn.plot(f"{name}.json", f"{name}.png")
        assert (tmp_path / f"{name}.png").read_bytes().startswith(b"\x89PNG")


def test_a_card_means_what_it_did_and_its_new_result_merges_with_the_old(stored):
    settings = {"integration.seed": 3, "output.result": "new.json", "events.file": "new.lhe"}
    new = caliburn.run(PROCESS, "card.toml", settings=settings)
    assert new.record["fingerprint"] == stored["fingerprint"]
    assert agrees(new, stored)
    merged = caliburn.merge(["result.json", "new.json"], "all.lhe")
    assert (merged.points, merged.record["events"]["count"]) == (40000, 6)


def test_a_result_serves_as_a_card_and_no_field_has_gone(stored):
    shutil.copy("result.json", "first.json")
    again = caliburn.run(PROCESS, "first.json")
    assert holds(again.settings, stored["settings"])
    assert again.record.keys() >= stored.keys()
    assert again.record["events"].keys() >= stored["events"].keys()


def test_grids_replace_the_warm_up(stored):
    result = caliburn.run(PROCESS, "card.toml", settings={"grids.load": "run.grids"})
    assert result.record["warmup_points"] == 0
    assert agrees(result, stored)
    assert result.error_pb < 1.5 * stored["error_pb"]


def test_a_checkpoint_resumes_with_its_sums(stored):
    result = caliburn.run(PROCESS, "card.toml", settings={"checkpoint.file": "run.checkpoint"})
    assert result.record["resumed"]
    assert result.sigma_pb == pytest.approx(stored["sigma_pb"], rel=1e-14)
    assert result.error_pb == pytest.approx(stored["error_pb"], rel=1e-10)
    assert result.histograms[0].entries.tolist() == stored["histograms"][0]["entries"]


@pytest.mark.parametrize("suffix", [".lhe", ".hepmc"])
def test_events_merge_with_new_ones(suffix):
    settings = {"integration.seed": 3, "events.file": f"new{suffix}"}
    caliburn.run(PROCESS, "card.toml", settings=settings)
    merged = caliburn.merge([f"events{suffix}", f"new{suffix}"], f"all{suffix}")
    assert merged.record["events"]["count"] == 6
