"""Cuts and histograms by kind, against their spelling by numbers and a plain filter on events."""

import json
import random

import numpy as np
import pytest

from tests.events.random_cuts import RandomCuts
from tests.events.reading import read_les_houches
from tests.events.samples import SCALE

FOUR_MUONS = "mu-mubar-mu-mubar"
QUICK = ["integration.points=30000", "integration.threads=1"]


@pytest.mark.parametrize(
    ("process", "settings", "floor"),
    [
        ("e-nebar-u-dbar", ["isr.mode=collinear", "beams.along_z=electron"], "q(e) > 1"),
        ("e-nebar-u-dbar", ["beams.crossing_angle=0.5"], "q(e) > 1"),
        (FOUR_MUONS, ["beams.energy_electron=140", "beams.sqrt_s=200"], "all mass(mu,mubar) > 5"),
    ],
    ids=["single W", "crossing angle", "four muons"],
)
def test_random_cuts_agree_with_a_filter(binary, execute, tmp_path, process, settings, floor):
    def run(cuts, *more):
        options = [*settings, *QUICK, *more]
        return execute(binary(process), "run", "--json", settings=options, cuts=[floor, *cuts])

    count = 20_000
    whole = json.loads(run([], f"events.count={count}", "integration.points=300000").stdout)
    events = read_les_houches(tmp_path / "events.lhe")
    cuts = RandomCuts(events, random.Random(1))
    biting = 0
    for number in range(15 * SCALE):
        cut = cuts.draw(3, {})
        expected, error = events.share(cut.passes(events, {}))
        seed = f"integration.seed={number + 2}"
        done = run([cut.text], "events.count=300", "events.weighted=true", seed)
        if done.returncode != 0:
            assert "no phase space" in done.stderr, cut.text
            assert expected == 0, cut.text
            continue
        result = json.loads(done.stdout)
        share = result["sigma_pb"] / whole["sigma_pb"]
        relative = np.hypot(*(each["error_pb"] / each["sigma_pb"] for each in (result, whole)))
        assert abs(share - expected) < 4 * np.hypot(error + 1 / count, share * relative), cut.text
        assert cut.passes(read_les_houches(tmp_path / "events.lhe"), {}).all(), cut.text
        assert not any("identical" in warning for warning in result["warnings"]), cut.text
        biting += 0.02 < share < 0.98
    assert biting >= 8 * SCALE


def test_kinds_give_the_digits_of_numbers(binary, run_json):
    def run(cuts, *observables):
        histograms = [f"--histogram={observable}:5:0:200" for observable in observables]
        return run_json(binary(FOUR_MUONS), "run", *histograms, settings=QUICK, cuts=cuts)

    pairs = [f"mass({a},{b})" for a in (3, 5) for b in (4, 6)]
    by_kind = run(["all mass(mu,mubar) > 10"], "mass(mu,mubar)", "pt(quark)")
    by_number = run([f"{pair} > 10" for pair in pairs], *pairs)
    assert by_kind["sigma_pb"] == by_number["sigma_pb"]
    matched, unmatched = by_kind["histograms"]
    for field in ("sigma_pb", "entries"):
        added = np.sum([histogram[field] for histogram in by_number["histograms"]], axis=0)
        assert matched[field] == pytest.approx(added, rel=1e-12)
        assert not any(unmatched[field])


def test_the_z_pair_card_takes_either_pairing(binary, run_json, cards, tmp_path):
    settings = [*QUICK, "events.count=2000"]
    result = run_json(binary(FOUR_MUONS), "run", cards / "z-pairs.toml", settings=settings)
    assert result["warnings"] == []
    events = read_les_houches(tmp_path / "events.lhe")
    masses = np.array(
        [[events.mass(3, 4), events.mass(5, 6)], [events.mass(3, 6), events.mass(4, 5)]]
    )
    are_z_pairs = (abs(masses - 90) < 20).all(axis=1)
    assert are_z_pairs.any(axis=0).all()
    assert masses.min() > 10
    first, second = are_z_pairs.mean(axis=1)
    assert first == pytest.approx(second, abs=4 / np.sqrt(2000))


def test_grids_tell_a_cut_with_logic_from_its_parts(binary, execute):
    def run(setting, *cuts):
        return execute(binary("e-nebar-u-dbar"), "run", settings=[*QUICK, setting], cuts=cuts)

    assert run("grids.save=grids", "pt(3) > 1 or pt(4) > 9", "pt(5) > 9").returncode == 0
    assert run("grids.load=grids", "pt(5)>9", "pt(3)>1  or  pt(4)>9").returncode == 0
    assert run("grids.load=grids", "pt(3) > 1 or pt(4) > 9 and pt(5) > 9").returncode == 2
