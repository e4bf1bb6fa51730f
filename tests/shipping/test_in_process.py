"""me2 and events through the C library, against the binary and the reference points."""

import json
import shutil
from pathlib import Path

import numpy as np
import pytest

import caliburn

PROCESS = "e-nebar-u-dbar"
QUICK = {"integration.accuracy": 1e-2}
DATA = Path(__file__).parents[1] / "data" / "me2"

pytestmark = pytest.mark.filterwarnings("ignore:a forward electron")


def from_text(points, **keywords):
    return caliburn.me2(PROCESS, points.astype(str), **keywords)


@pytest.fixture(scope="module")
def points():
    """An odd number, so that the last pack is not full; many have a forward electron."""
    (batch,) = caliburn.events(PROCESS, count=203, settings=QUICK | {"events.weighted": True})
    return np.hstack([batch.particles[:, :2], batch.fermions])["momentum"]


@pytest.mark.parametrize("name", ["bulk", "forward", "massless", "no-higgs", "running"])
def test_doubles_give_what_their_text_gives(name):
    cases = map(json.loads, (DATA / f"{name}.jsonl").read_text().splitlines())
    cases = [case for case in cases if case["process"] == PROCESS]
    assert cases
    for case in cases:
        point = np.array(case["momenta"].split(), float).reshape(6, 4)
        expected = from_text(point, settings=[*case["set"], "integration.arithmetic=quad"])
        value = caliburn.me2(PROCESS, point, settings=case["set"])
        np.testing.assert_allclose(value, expected, rtol=1e-9)


@pytest.mark.parametrize("arithmetic", ["auto", "double", "quad"])
def test_every_lane_agrees_with_the_binary(points, arithmetic):
    settings = {"integration.arithmetic": arithmetic, "beams.polarisation_electron": -0.8}
    some = points[:5] if arithmetic == "quad" else points
    values = caliburn.me2(PROCESS, some, settings=settings)
    np.testing.assert_allclose(values, from_text(some, settings=settings), rtol=1e-9)


def test_frames_may_be_mixed_in_one_array(points):
    settings = {"beams.polarisation_positron": 0.3}
    electrons = points[:, 2]
    mixed = points[np.abs(electrons[:, 3]) < 0.9 * electrons[:, 0]][:11]
    expected = caliburn.me2(PROCESS, mixed, settings=settings)
    mixed[0::3] = mixed[0::3][..., [0, 3, 1, 2]]  # The beams along x.
    mixed[1::3] *= [1, 1, -1, -1]  # The positron along -z.
    np.testing.assert_allclose(caliburn.me2(PROCESS, mixed, settings=settings), expected, rtol=1e-9)


def test_any_layout_of_the_array_is_taken(points):
    expected = caliburn.me2(PROCESS, points)
    np.testing.assert_array_equal(caliburn.me2(PROCESS, points[::-2]), expected[::-2])
    np.testing.assert_array_equal(caliburn.me2(PROCESS, np.asfortranarray(points)), expected)
    assert caliburn.me2(PROCESS, points[:0]).shape == (0,)


@pytest.mark.parametrize(
    ("entry", "factor", "message"),
    [
        ((4, 0), 1 + 1e-6, "particle 5 is off shell"),
        ((4, 1), np.nan, "particle 5 is off shell"),
        ((2, 3), np.inf, "particle 3 is off shell"),
        ((3, 0), -1, "particle 4 has the energy"),
        ((5, 2), -1, "momentum is not conserved"),
    ],
)
def test_an_unphysical_point_is_refused_by_its_index(points, entry, factor, message):
    spoilt = points.copy()
    spoilt[77][entry] *= factor
    with pytest.raises(caliburn.InputError, match=f"index 77: {message}"):
        caliburn.me2(PROCESS, spoilt)


def test_a_built_binary_and_a_copy_of_it_serve_too(points, tmp_path):
    built = caliburn.build(PROCESS)
    copy = Path(shutil.copy(built, tmp_path))
    expected = caliburn.me2(PROCESS, points)
    np.testing.assert_array_equal(caliburn.me2(built, points), expected)
    np.testing.assert_allclose(caliburn.me2(copy, points), expected, rtol=1e-9)
    with pytest.raises(caliburn.InputError, match="no library beside it"):
        caliburn.events(copy, count=1)


def test_the_events_are_those_of_the_file_however_they_are_batched(tmp_path):
    file = tmp_path / "events.lhe"
    settings = QUICK | {"isr.mode": "pt", "events.count": 5000, "events.file": file}
    keywords = {"settings": settings, "cuts": ["energy(3) > 20"]}
    batches = list(caliburn.events(PROCESS, count=5000, batch_size=777, **keywords))
    assert not file.exists()
    assert [len(batch) for batch in batches] == [777] * 6 + [338]
    assert batches[0].sigma_pb == caliburn.run(PROCESS, **keywords).sigma_pb

    blocks = [text.split("<")[0] for text in file.read_text().split("<event>")[1:]]
    written = np.array([block.strip().splitlines()[-1].split() for block in blocks], float)
    last = np.concatenate([batch.fermions[:, -1] for batch in batches])
    np.testing.assert_array_equal(last["pdg_id"], written[:, 0])
    np.testing.assert_array_equal(last["anticolour"], written[:, 5])
    np.testing.assert_allclose(last["momentum"], written[:, [9, 6, 7, 8]], rtol=1e-9)


@pytest.mark.parametrize(
    ("keywords", "error", "message"),
    [
        ({"count": -1}, caliburn.InputError, "count must be"),
        ({"batch_size": 0}, caliburn.InputError, "batch_size must be"),
        ({"settings": {"beams.sqrts": 1}}, caliburn.InputError, "did you mean"),
        ({"cuts": ["energy(3) > 500"]}, caliburn.InputError, "energy"),
        ({"settings": {"integration.max_points": 1000}}, caliburn.RunError, "accuracy"),
    ],
)
def test_events_fail_before_the_first_is_asked_for(keywords, error, message):
    with pytest.raises(error, match=message):
        caliburn.events(PROCESS, **({"count": 1} | keywords))
