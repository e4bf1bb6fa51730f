"""Grids are adapted once and serve many jobs, but only with the physics that they were made for."""

import math

import pytest

import caliburn
from caliburn.locations import SOURCE_ROOT

SHORT = "integration.points=20000"


@pytest.fixture
def first(farm):
    return farm.run("integration.accuracy=3e-3", "grids.save=w.grids")


def test_loaded_grids_give_the_digits_of_the_run_that_saved_them(farm, first):
    again = farm.run("integration.accuracy=3e-3", "grids.load=w.grids")
    assert first["warmup_points"] > 0 == again["warmup_points"]
    for key in ("sigma_pb", "error_pb", "points", "histograms", "channel_weights"):
        assert again[key] == first[key]


def test_a_job_may_choose_its_seed_size_and_events(farm, first):
    job = farm.run("grids.load=w.grids", "integration.seed=2", SHORT, "events.count=10")
    difference = abs(job["sigma_pb"] - first["sigma_pb"])
    assert 0 < difference < 5 * math.hypot(job["error_pb"], first["error_pb"])
    assert (job["warmup_points"], job["events"]["count"]) == (0, 10)


@pytest.mark.parametrize(
    ("setting", "cause"),
    [
        ("beams.sqrt_s=189", 'beams.sqrt_s is "200" there, but "189" here'),
        ("model.mass_w=80", "model.mass_w is"),
        ("isr.mode=collinear", "isr.mode_electron is"),
        ('cuts=["energy(3) > 5"]', 'cuts is "none" there, but "energy(3)>5" here'),
        ("grids.load=missing", "No such file"),
        ("grids.load=.", "cannot read"),
        ("grids.save=w.grids", "both the grids.load and an output"),
        ("grids.save=no/such/directory", "cannot write"),
    ],
)
def test_grids_for_other_settings_are_refused(farm, first, setting, cause):
    assert cause in farm.refusal("grids.load=w.grids", setting)


def test_grids_of_another_process_are_refused(farm, first, binary):
    farm.launcher = [binary("e-nebar-u-dbar")]
    assert 'process is "mu-nmbar-u-dbar" there' in farm.refusal("grids.load=w.grids")


def test_the_order_and_spacing_of_cuts_do_not_matter(farm):
    saved = farm.run(SHORT, 'cuts=["energy(3) > 5", "pt(5) > 1"]', "grids.save=w.grids")
    loaded = farm.run(SHORT, 'cuts=["pt(5)>1", "energy(3)>5"]', "grids.load=w.grids")
    assert loaded["fingerprint"] == saved["fingerprint"]


def test_a_sample_has_grids_too(farm, binary):
    farm.launcher = [binary("mu-nmbar-u-dbar,mu-mubar-b-bbar")]
    settings = ("isr.mode=collinear", "integration.accuracy_of=sum", "integration.accuracy=3e-3")
    first = farm.run(*settings, "grids.save=g")
    again = farm.run(*settings, "grids.load=g")
    assert again["warmup_points"] == 0 < first["warmup_points"]
    assert [m["sigma_pb"] for m in again["members"]] == [m["sigma_pb"] for m in first["members"]]


def test_grids_of_format_1_keep_their_maps_at_an_angular_cut():
    """Read as today's, their empty bins would lie where the cut leaves the most."""
    grids = SOURCE_ROOT / "tests/data/tagged-format-1.grids"
    settings = {"model.preset": "lep2", "integration.points": 50000}
    cuts = ["cos(2,3) < 0.99"]
    new = caliburn.run("e-nebar-u-dbar", settings=settings, cuts=cuts)
    old = caliburn.run("e-nebar-u-dbar", settings=settings | {"grids.load": str(grids)}, cuts=cuts)
    assert old.record["warmup_points"] == 0
    assert abs(old.sigma_pb - new.sigma_pb) < 4 * math.hypot(old.error_pb, new.error_pb)
    assert old.record["deviation_per_point"] == pytest.approx(0.622, abs=0.03)  # As in 0.1.0.
