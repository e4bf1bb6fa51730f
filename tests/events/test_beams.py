"""Polarised, unequal and spread beams."""

import itertools

import numpy as np
import pytest

import caliburn
from tests.events.samples import SCALE


def cross_section(binary, process, seed, *settings):
    own = [f"integration.seed={seed}", f"integration.points={200_000 * SCALE}"]
    result = caliburn.run(binary(process), settings=[*settings, *own])
    return result.sigma_pb, result.error_pb


def assert_equal(label, first, second):
    pull = (first[0] - second[0]) / np.hypot(first[1], second[1])
    print(label, *(f"{value:.6g} +- {error:.2g}" for value, error in (first, second)), sep="; ")
    assert abs(pull) < 4
    assert max(first[1], second[1]) < 0.01 * first[0]


@pytest.mark.parametrize("process", ["e-nebar-u-dbar", "e-ebar-tau-taubar"])
def test_the_polarised_cross_sections_average_to_the_unpolarised_one(binary, process):
    keys = ("beams.polarisation_positron={}", "beams.polarisation_electron={}")
    sigma, error = np.transpose(
        [
            cross_section(binary, process, seed, *map(str.format, keys, signs))
            for seed, signs in enumerate(itertools.product((-1, 1), repeat=2), start=2)
        ]
    )
    average = sigma.mean(), np.linalg.norm(error) / 4
    assert_equal(process, average, cross_section(binary, process, 1))


@pytest.mark.parametrize(
    ("process", "electron", "positron", "isr"),
    [("e-nebar-u-dbar", 250, 40, "pt"), ("e-ebar-tau-taubar", 7, 4, "off")],
)
def test_unequal_beams_give_the_same_total(binary, process, electron, positron, isr):
    unequal = f"beams.energy_electron={electron}", f"beams.energy_positron={positron}"
    equal = f"beams.sqrt_s={2 * np.sqrt(electron * positron)}"
    assert_equal(
        process,
        cross_section(binary, process, 1, f"isr.mode={isr}", equal),
        cross_section(binary, process, 2, f"isr.mode={isr}", *unequal),
    )


def test_events_have_the_beams_of_the_card(sample):
    events = sample("beams")
    assert events.init[0][:4] == [11, -11, 140, 80]
    for line, (pdg_id, pz) in enumerate([(11, 140), (-11, -80)]):
        beam = events.particles[:, line]
        assert (beam["id"] == pdg_id).all()
        assert not beam["p"][:, :2].any()
        assert beam["p"][:, 2].mean() == pytest.approx(pz, rel=1e-3)
        assert beam["p"][:, 2].std() == pytest.approx(0.01 * abs(pz), rel=0.03)
