import json
from pathlib import Path

import numpy as np
import pytest

import caliburn
from caliburn.arguments import binary_arguments

PROCESS = "e-nebar-u-dbar"
REFERENCE = Path(__file__).parents[1] / "data" / "me2" / "bulk.jsonl"


@pytest.fixture(scope="module")
def point():
    points = map(json.loads, REFERENCE.read_text().splitlines())
    return next(point for point in points if point["process"] == PROCESS)


@pytest.mark.parametrize(
    "settings",
    [
        {"beams.sqrt_s": 240.0, "model.higgs": False},
        {"beams": {"sqrt_s": np.float64(240)}, "model": {"higgs": np.False_}},
        ["beams.sqrt_s=240.0", "model.higgs=false"],
    ],
)
def test_the_forms_of_settings_mean_the_same(settings):
    expected = ["--set", "beams.sqrt_s=240.0", "--set", "model.higgs=false"]
    assert binary_arguments(settings=settings) == expected


def test_run_returns_histograms_that_add_up_to_the_cross_section(tmp_path):
    saved = tmp_path / "my result.json"
    result = caliburn.run(
        PROCESS,
        "paper-run",
        settings={"integration.points": 50_000, "output.result": saved},
        cuts="mass(5,6) > 45",
        histograms=["mass(5,6):20:60:100"],
    )
    (histogram,) = result.histograms
    assert histogram.edges == pytest.approx(np.linspace(60, 100, 21))
    total = histogram.sigma_pb.sum() + histogram.underflow_pb + histogram.overflow_pb
    assert total == pytest.approx(result.sigma_pb)
    assert 78 <= histogram.edges[histogram.sigma_pb.argmax()] <= 80
    assert caliburn.load_result(saved).sigma_pb == result.sigma_pb


@pytest.mark.parametrize("kind", [float, str])
def test_me2_keeps_the_shape_of_its_points(point, kind):
    momenta = np.array([kind(word) for word in point["momenta"].split()]).reshape(6, 4)
    values = caliburn.me2(PROCESS, np.tile(momenta, (2, 3, 1, 1)), settings=point["set"])
    assert values.shape == (2, 3)
    np.testing.assert_allclose(values, point["me2"], rtol=1e-9)


def test_info_takes_a_built_binary():
    assert caliburn.info(caliburn.build(PROCESS))["diagrams"] == 28


def test_bad_input_raises_input_error(tmp_path):
    with pytest.raises(caliburn.InputError, match=r'did you mean "beams\.sqrt_s"'):
        caliburn.run(PROCESS, settings={"beams.sqrts": 200})
    with pytest.raises(caliburn.InputError, match="shape"):
        caliburn.me2(PROCESS, np.zeros((4, 6)))
    (tmp_path / "other.json").write_text("[]")
    with pytest.raises(caliburn.InputError, match="not a JSON result"):
        caliburn.load_result(tmp_path / "other.json")


def test_a_binarys_warning_becomes_pythons():
    settings = {"model.preset": "lep2", "integration.points": 10_000}
    with pytest.warns(UserWarning, match="alpha"):
        caliburn.run(PROCESS, settings=settings)


def test_an_error_holds_no_warning_and_none_is_no_value():
    with pytest.warns(UserWarning, match="alpha"), pytest.raises(caliburn.RunError) as failure:
        caliburn.run(PROCESS, settings={"integration.max_points": 10_000})
    assert "accuracy" in str(failure.value)
    assert "alpha" not in str(failure.value)
    with pytest.raises(caliburn.InputError, match="None"):
        caliburn.run(PROCESS, settings={"output.result": None})
