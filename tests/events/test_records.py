"""Every event is a consistent record: momenta, charges, colours and resonances."""

import numpy as np
import pytest

from tests.events.reading import mass_of
from tests.events.samples import SAMPLES

pytestmark = pytest.mark.parametrize("name", SAMPLES)

CHARGE_THIRDS = np.zeros(26)
CHARGE_THIRDS[[1, 3, 5]], CHARGE_THIRDS[[2, 4, 6]] = -1, 2
CHARGE_THIRDS[[11, 13, 15]], CHARGE_THIRDS[24] = -3, 3


def charge_of(particles):
    return np.sign(particles["id"]) * CHARGE_THIRDS[np.abs(particles["id"]).astype(int)]


def colour_of(particles):
    """Each colour line as one power of ten, so that a sum is 0 only if all lines close."""
    lines = (np.where(particles[k] > 0, 10 ** (particles[k] - 501), 0) for k in ("colour", "anti"))
    return np.subtract(*lines)


def total(values, chosen):
    return np.einsum("el...,el->e...", values, chosen)


def test_the_final_state_balances_the_beams(name, sample):
    particles = sample(name).particles
    assert (particles["status"][:, :2] == -1).all()
    sign = np.select([particles["status"] == 1, particles["status"] == -1], [1, -1])
    assert np.abs(total(particles["p"], sign)).max() < 1e-9
    assert not total(charge_of(particles), sign).any()
    assert not total(colour_of(particles), sign).any()


def test_every_particle_is_on_its_mass_shell(name, sample):
    particles = sample(name).particles
    energy2, momentum2 = particles["p"][..., 3] ** 2, (particles["p"][..., :3] ** 2).sum(axis=-1)
    # For an electron of 100 GeV, this is 4e-4 of its mass squared.
    off_shell = np.abs(energy2 - momentum2 - particles["mass"] ** 2)
    assert (off_shell <= 1e-14 * energy2)[particles["status"] != 2].all()


def test_quarks_have_colour_and_antiquarks_anticolour(name, sample):
    particles = sample(name).particles
    quark = (particles["id"] > 0) & (particles["id"] <= 6)
    antiquark = (particles["id"] < 0) & (particles["id"] >= -6)
    assert ((particles["colour"] > 0) == quark).all()
    assert ((particles["anti"] > 0) == antiquark).all()


def test_a_resonance_is_the_sum_of_its_daughters(name, sample):
    particles = sample(name).particles
    for line in range(2, 6):
        events = particles[particles["status"][:, line] == 2]
        resonance, daughters = events[:, line], events["mother"] == line + 1
        assert (daughters.sum(axis=1) >= 2).all()
        assert not daughters[:, : line + 1].any()
        assert np.allclose(total(events["p"], daughters), resonance["p"], rtol=0, atol=1e-9)
        assert np.allclose(mass_of(resonance["p"]), resonance["mass"], rtol=1e-8)
        assert (total(charge_of(events), daughters) == charge_of(resonance)).all()
        assert (total(colour_of(events), daughters) == colour_of(resonance)).all()


def test_the_mean_weight_is_the_cross_section(name, generated, sample):
    result, events = generated(name)[0], sample(name)
    (_, (sigma, error, unit, _)) = events.init
    assert (sigma, error) == (result.sigma_pb, result.error_pb)
    assert events.weight.min() == unit
    summary = result.record["events"]
    assert (len(events.weight), (events.weight > unit).sum()) == (
        summary["count"],
        summary["overweight_count"],
    )
    spread = events.weight.std() / np.sqrt(len(events.weight))
    assert abs(events.weight.mean() - sigma) < 4 * np.hypot(error, spread)
