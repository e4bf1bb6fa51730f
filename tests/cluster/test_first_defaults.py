"""Files of version 0.1 whose card relied on the default inputs, which have changed since."""

import json
import shutil

import pytest

import caliburn
from caliburn.locations import SOURCE_ROOT

PROCESS = "mu-nmbar-u-dbar"


@pytest.fixture(autouse=True)
def stored(tmp_path, monkeypatch):
    shutil.copytree(SOURCE_ROOT / "tests/data/first-defaults", tmp_path, dirs_exist_ok=True)
    monkeypatch.chdir(tmp_path)
    return json.loads((tmp_path / "result.json").read_text())


def test_a_result_repeats_its_cross_section(stored):
    with pytest.warns(match="branching ratios of the W"):
        again = caliburn.run(PROCESS, "result.json", settings=["output.result=", "grids.save="])
    assert again.record["fingerprint"] == stored["fingerprint"]
    assert abs(again.sigma_pb - stored["sigma_pb"]) < 4 * stored["error_pb"]


def test_the_old_inputs_have_a_preset(stored):
    with pytest.warns(match="branching ratios of the W"):
        again = caliburn.run(PROCESS, "card.toml", settings=["model.preset=pdg-0.1"])
    assert again.record["fingerprint"] == stored["fingerprint"]


def test_grids_serve_the_corrected_inputs(stored):
    loaded = caliburn.run(PROCESS, "card.toml", settings=["grids.load=run.grids"])
    assert loaded.record["warmup_points"] == 0
    assert loaded.sigma_pb == pytest.approx(0.599, rel=0.01)
    assert loaded.error_pb < 2 * stored["error_pb"]


def test_a_checkpoint_resumes_with_its_inputs_again_and_again(stored):
    for _ in range(2):
        with pytest.warns(UserWarning) as caught:
            result = caliburn.run(PROCESS, "card.toml", settings=["checkpoint.file=run.checkpoint"])
        assert "resumes with the inputs that it stored" in str(caught[0].message)
        assert result.sigma_pb == pytest.approx(stored["sigma_pb"], rel=1e-14)
        assert result.settings["model"]["width_w"] == 2.14


def test_a_checkpoint_for_other_inputs_is_still_refused():
    settings = ["checkpoint.file=run.checkpoint", "model.mass_w=80.4"]
    with pytest.raises(caliburn.InputError, match="made for other settings"):
        caliburn.run(PROCESS, "card.toml", settings=settings)
