"""Beams that meet at an angle."""

import numpy as np
import pytest

from tests.events.reading import mass_of, read_les_houches

ANGLE = 0.4
BEAMS = ["beams.energy_electron=140", "beams.energy_positron=80", f"beams.crossing_angle={ANGLE}"]
QUICK = "integration.points=20000"


def test_the_energies_of_belle_ii_give_the_mass_of_the_upsilon(binary, run_json, cards):
    beams = run_json(binary("e-nebar-u-dbar"), "info", cards / "belle-ii.toml")["settings"]["beams"]
    assert beams["sqrt_s"] == pytest.approx(10.5794, abs=1e-3)


def test_the_angle_keeps_a_cross_section_with_invariant_cuts(binary, run_json):
    def run(*settings):
        common = [QUICK, "beams.sqrt_s=200", "isr.mode=collinear"]
        cuts = ["q(e) > 1", "recoil(5,6) > 60"]
        return run_json(binary("e-nebar-u-dbar"), "run", settings=[*common, *settings], cuts=cuts)

    assert run(*BEAMS[1:])["sigma_pb"] == pytest.approx(run()["sigma_pb"], rel=1e-9)


@pytest.mark.parametrize(("isr", "along_z"), [("recoil", "electron"), ("collinear", "positron")])
def test_events_are_in_the_laboratory(binary, run_json, tmp_path, isr, along_z):
    settings = [*BEAMS, QUICK, f"isr.mode={isr}", f"beams.along_z={along_z}", "events.count=1000"]
    result = run_json(binary("e-nebar-u-dbar"), "run", settings=settings)
    lines = read_les_houches(tmp_path / "events.lhe").particles
    for line, sign in enumerate((1, -1)):
        energy = 140 if lines["id"][0, line] == 11 else 80
        direction = [np.sin(ANGLE / 2), 0, sign * np.cos(ANGLE / 2), 1]
        assert abs(lines["p"][:, line] - energy * np.array(direction)).max() < 1e-6
    total = lines["p"][:, :2].sum(axis=1)
    assert mass_of(total) == pytest.approx(result["settings"]["beams"]["sqrt_s"])
    outgoing = (lines["p"] * (lines["status"] == 1)[..., None]).sum(axis=1)
    assert abs(outgoing - total).max() < 1e-6


def test_a_cut_around_the_z_axis_leaves_a_leaning_beam_open(binary, execute):
    def run(cut):
        settings = [*BEAMS, QUICK, "masses.e=0"]
        return execute(binary("e-nebar-u-dbar"), "run", settings=settings, cuts=[cut])

    for cut in ("pt(3) > 1", "theta(3) < 175"):
        assert "diverges" in run(cut).stderr
    for cut in ("angle(2,3) > 5", "theta(3) < 160"):
        assert run(cut).returncode == 0
