"""Rivet and YODA take our files as they are, and find our numbers in them."""

import numpy as np
import pyhepmc
import pytest

import caliburn
from scripts.conda_tools import installed
from tests.weights.cards import W_MASS, weight_setting

pytestmark = [pytest.mark.chain, pytest.mark.filterwarnings("ignore::UserWarning")]

L3 = "L3_2004_I645127"
L3_ENERGIES = [161, 172, 183, 189, 196, 206]


def test_rivet_takes_events_with_a_beam_spread(chain, cards):
    settings = {"events.count": 2000, "events.file": "zh.hepmc", "integration.accuracy": 1e-2}
    result = caliburn.run("mu-mubar-b-bbar", cards / "higgsstrahlung.toml", settings=settings)
    assert result.settings["beams"]["spread"] > 0
    assert chain.rivet("zh.hepmc") == pytest.approx(result.sigma_pb, rel=1e-6)
    assert chain.yoda("rivet.yoda", "/MC_XS/N")[0][0] == 2000


def test_yodamerge_gives_the_mean_that_our_merge_does(chain):
    for seed, points in ((1, 10_000), (2, 30_000)):
        settings = {"integration.seed": seed, "integration.points": points}
        settings |= {"output.yoda": f"{seed}.yoda", "output.result": f"{seed}.json"}
        caliburn.run("mu-nmbar-u-dbar", settings=settings, histograms=["mass(5,6):8:60:100"])
    chain.run("rivet", "yodamerge", "1.yoda", "2.yoda", "-o", "merged.yoda")
    (ours,) = caliburn.merge(["1.json", "2.json"]).histograms
    sigma, error = np.transpose(chain.yoda("merged.yoda", f"/CALIBURN/{ours.name}"))
    assert sigma == pytest.approx(ours.sigma_pb, rel=1e-6)
    assert error == pytest.approx(ours.error_pb, rel=1e-6)


@pytest.mark.parametrize("showered", [False, True])
def test_two_photon_muons_have_the_fiducial_cross_section_that_l3_measured(chain, showered):
    energy = 196
    settings = {"beams.sqrt_s": energy, "model.scheme": "running", "integration.accuracy": 3e-3}
    # The analysis takes the mass of the two photons from the beams and the scattered leptons, so
    # it counts what those radiate as a part of it. With radiation, its 3 GeV must be cut here.
    if showered:
        settings |= {"isr.mode": "collinear", "events.count": 15_000, "events.file": "mu.lhe"}
    else:
        settings |= {"isr.mode": "off", "events.count": 60_000, "events.file": "mu.hepmc"}
    cuts = [f"mass(5,6) > {3 if showered else 2.8}", "abs(cos(1,5)) < 0.85", "abs(cos(1,6)) < 0.85"]
    caliburn.run("e-ebar-mu-mubar", settings=settings, cuts=cuts)
    if showered:
        caliburn.shower("mu.lhe", "mu.hepmc")
    chain.rivet("mu.hepmc", L3)
    data = installed("rivet") / "share" / "Rivet" / f"{L3}.yoda.gz"
    point = L3_ENERGIES.index(energy)
    ours, our_error = chain.yoda("rivet.yoda", f"/{L3}/d01-x01-y01")[point]
    measured, error = chain.yoda(data, f"/REF/{L3}/d01-x01-y01")[point]
    print(f"ours {ours:.1f} +- {our_error:.1f} pb, L3 {measured:.1f} +- {error:.1f} pb")
    assert abs(ours - measured) < 3 * np.hypot(our_error, error) < 0.1 * measured


def test_rivet_and_yoda_see_the_weights_by_name(chain):
    settings = [weight_setting(), "isr.mode=collinear", "integration.accuracy=1e-2"]
    settings += ["events.count=500", "events.file=ww.hepmc", "output.yoda=ours.yoda"]
    result = caliburn.run("mu-nmbar-u-dbar", settings=settings, histograms=[W_MASS])
    chain.rivet("ww.hepmc")
    events = list(pyhepmc.open("ww.hepmc"))
    for name, weight in result.weights.items():
        # Rivet scales the nominal cross section by the sums of the weights.
        ratio = sum(e.weight(name) for e in events) / sum(e.weight("Default") for e in events)
        sigma, _ = chain.yoda("rivet.yoda", f"/_XSEC[{name}]")[0]
        assert sigma == pytest.approx(ratio * result.sigma_pb, rel=1e-6)
        bins, _ = np.transpose(chain.yoda("ours.yoda", f"/CALIBURN/mass_5_6[{name}]"))
        assert bins == pytest.approx(weight.histograms[0].sigma_pb, rel=1e-6)
