"""With recoil, photons get a pt after the weight and the cuts."""

import numpy as np
import pytest

import caliburn

ROUGH = {"integration.points": 30000}


def events(process, mode, count=20000, **more):
    settings = ROUGH | {"isr.mode": mode} | more.pop("settings", {})
    (batch,) = caliburn.events(process, count=count, batch_size=count, settings=settings, **more)
    return batch


def pt(momenta):
    return np.hypot(momenta[..., 1], momenta[..., 2])


def pair_mass(batch):
    total = batch.fermions["momentum"][:, 2:].sum(axis=1)
    return np.sqrt(total[:, 0] ** 2 - (total[:, 1:] ** 2).sum(axis=1))


def test_weights_and_invariants_are_those_of_collinear():
    plain, recoiled = (
        events("mu-nmbar-u-dbar", mode, cuts=["pt(3) > 20"]) for mode in ("collinear", "recoil")
    )
    assert (recoiled.sigma_pb, recoiled.error_pb) == (plain.sigma_pb, plain.error_pb)
    assert (recoiled.weight == plain.weight).all()
    assert np.allclose(pair_mass(recoiled), pair_mass(plain), rtol=1e-9)
    # Soft photons up to 25 GeV give 2 alpha/pi ln(50)^2 = 7%, and hard ones are suppressed.
    assert 0.04 < np.mean(pt(recoiled.fermions["momentum"].sum(axis=1)) > 1) < 0.07


@pytest.mark.parametrize("process", ["mu-nmbar-u-dbar", "e-ebar-mu-mubar", "u-ubar-u-ubar"])
def test_events_conserve_momentum_and_stay_on_shell(process):
    beams = {"beams.energy_positron": 90, "beams.energy_electron": 160, "beams.spread": 0.01}
    settings = beams | {"model.scheme": "running"}
    particles = events(process, "recoil", 5000, settings=settings, cuts=["mass(5,6) > 2"]).particles
    momenta, status = particles["momentum"], particles["status"]
    signs = np.where(np.abs(status) == 1, status, 0)
    assert np.abs((signs[..., None] * momenta).sum(axis=1)).max() < 1e-8
    squares = momenta[..., 0] ** 2 - (momenta[..., 1:] ** 2).sum(axis=-1)
    assert np.abs(squares - particles["mass"] ** 2)[status == 1].max() < 1e-9


@pytest.mark.parametrize("scale", ["t", "s"])
def test_two_photon_electrons_stay_forward(scale):
    def wide_share(mode):
        settings = {"isr.scale": scale, "model.scheme": "running"}
        electrons = events("e-ebar-mu-mubar", mode, settings=settings).fermions["momentum"][:, :2]
        return np.mean(pt(electrons) > 1)

    assert wide_share("recoil") < 1.2 * wide_share("collinear") < 0.01


def test_the_angles_of_hard_photons_follow_the_eikonal_factor():
    """Between the dead cones it is flat in rapidity, with beta / (ln(s/me^2) - 1) for each unit."""
    particles = events("mu-nmbar-u-dbar", "recoil", 100_000).particles
    photons = particles["momentum"][particles["pdg_id"] == 22]
    rapidity = np.abs(np.arcsinh(photons[:, 3] / pt(photons)))
    counts = np.histogram(rapidity, np.arange(0, 11, 2))[0]
    expected = len(photons) * 4 / (np.log(200**2 / 0.511e-3**2) - 1)
    assert np.abs(counts - expected).max() < 4 * np.sqrt(expected)


def test_four_times_the_scale_lowers_the_threshold_cross_section():
    def sigma(factor):
        settings = {"beams.sqrt_s": 161, "isr.mode": "collinear", "isr.scale_factor": factor}
        return caliburn.run("mu-nmbar-u-dbar", settings=settings | {"integration.accuracy": 3e-4})

    assert sigma(4).sigma_pb / sigma(1).sigma_pb == pytest.approx(0.981, abs=0.002)
