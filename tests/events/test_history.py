"""Helicities, colour flows and resonances are drawn with their physical probabilities."""

import numpy as np
import pytest

import caliburn
from tests.events.samples import SAMPLES

W, Z, HIGGS = 24, 23, 25


def helicity(events, number):
    return events.fermions["helicity"][:, number - 3]


def connected(events, quark, antiquark):
    return events.fermions["colour"][:, quark - 3] == events.fermions["anti"][:, antiquark - 3]


def near(mass, peak, distance=2):
    return np.abs(mass - peak) < distance


def ratio_to(result, binary, name, *changes):
    process, settings = SAMPLES[name]
    other = caliburn.run(
        binary(process), settings=[*settings, *changes, "integration.accuracy=3e-3"]
    )
    ratio = other.sigma_pb / result.sigma_pb
    return ratio, ratio * np.hypot(*(r.error_pb / r.sigma_pb for r in (other, result)))


def assert_equal(first, second):
    assert abs(first[0] - second[0]) < 4 * np.hypot(first[1], second[1]), (first, second)


def test_a_w_couples_to_left_handed_fermions(sample):
    events = sample("beams")
    assert (helicity(events, 4) == 1).all()
    for number, sign in ((3, -1), (5, -1), (6, 1)):
        assert events.share(helicity(events, number) == sign)[0] > 0.995


def test_beam_helicities_follow_the_polarised_cross_sections(binary, generated, sample):
    beams = sample("higgs").particles[:, :2]
    right_left = (beams["helicity"] == np.where(beams["id"] == -11, 1, -1)).all(axis=1)
    polarised = ("beams.polarisation_positron=1", "beams.polarisation_electron=-1")
    ratio, error = ratio_to(generated("higgs")[0], binary, "higgs", *polarised)
    assert_equal(sample("higgs").share(right_left), (ratio / 4, error / 4))


def test_muons_from_a_z_have_its_polarisation(generated, sample):
    events, model = sample("higgs"), generated("higgs")[0].settings["model"]
    sin2 = 1 - (model["mass_w"] / model["mass_z"]) ** 2
    left, right = (0.5 - sin2) ** 2, sin2**2
    from_z = (events.mother_id(5) == HIGGS) & (events.mother_id(3) == Z)
    # The Z's own polarisation drops out in the sum over the muons' angles.
    assert_equal(events.share(helicity(events, 3) == -1, from_z), (left / (left + right), 0))
    assert events.share(helicity(events, 3) == -helicity(events, 4), from_z)[0] > 0.999


def test_a_higgs_gives_equal_helicities_and_a_z_opposite_ones(sample):
    events = sample("higgs")
    equal = helicity(events, 5) == helicity(events, 6)
    # The rest comes from the b quark's mass, and is of the order of (m / E)^2.
    assert events.share(equal, events.mother_id(5) == HIGGS)[0] > 0.99
    assert events.share(equal, events.mother_id(5) == Z)[0] < 0.03


def test_the_share_of_higgs_events_is_that_of_its_diagrams(binary, generated, sample):
    events = sample("higgs")
    without = ratio_to(generated("higgs")[0], binary, "higgs", "model.higgs=false")
    assert_equal(events.share(events.mother_id(5) != HIGGS), without)


def test_pairs_on_a_peak_are_given_to_its_resonance(sample):
    events = sample("beams")
    both = near(events.mass(3, 4), 80.4) & near(events.mass(5, 6), 80.4)
    assert events.share((events.mother_id(3) == -W) & (events.mother_id(5) == W), both)[0] > 0.99
    events = sample("higgs")
    assert events.share(events.mother_id(3) == Z, near(events.mass(3, 4), 91.2))[0] > 0.95
    assert events.share(events.mother_id(3) == Z, events.mass(3, 4) < 10)[0] < 0.02


@pytest.mark.parametrize(
    ("peak", "pairs"), [(80.4, ((3, 6), (5, 4))), (91.2, ((3, 4), (5, 6)))], ids=["WW", "ZZ"]
)
def test_colour_follows_the_bosons(peak, pairs):
    # Without cuts, too few events lie on the Z peaks to tell.
    on_peak = [f"{peak - 2} < mass({a},{b}) < {peak + 2}" for a, b in pairs]
    fermions, _ = drawn("u-ubar-d-dbar", "model.qcd=true", cuts=on_peak)
    quark, antiquark = (fermions[:, number - 3] for number in pairs[0])
    assert np.mean(quark["colour"] == antiquark["anticolour"]) > 0.8


def test_a_pair_from_a_gluon_is_no_colour_singlet(sample):
    events = sample("gluons")
    # Without gluons, the cross section for such light pairs is about 2% of this one.
    assert events.share(connected(events, 5, 6), events.mass(5, 6) < 5)[0] < 0.05


def drawn(process, *settings, cuts=()):
    """The four fermions of some events, and the resonance that each comes from, or 0."""
    settings = [*settings, "integration.accuracy=1e-2"]
    (batch,) = caliburn.events(process, count=10_000, settings=settings, cuts=cuts)
    fermions = batch.fermions
    mothers = np.take_along_axis(batch.particles["pdg_id"], fermions["mother"], axis=1)
    return fermions, np.where(fermions["mother"] >= 0, abs(mothers), 0)


def test_identical_muons_from_one_z_have_opposite_helicities():
    fermions, mothers = drawn("mu-mubar-mu-mubar", cuts=["all mass(mu,mubar) > 10"])
    counts = []
    for muon, antimuon in ((0, 1), (0, 3), (2, 1), (2, 3)):
        are_sisters = fermions["mother"][:, muon] == fermions["mother"][:, antimuon]
        helicities = fermions["helicity"][are_sisters & (mothers[:, muon] == Z)]
        assert np.mean(helicities[:, muon] == helicities[:, antimuon]) < 1e-3
        counts.append(len(helicities))
    assert max(counts) - min(counts) < 6 * np.sqrt(min(counts))


def test_a_w_has_no_wrong_handed_daughter_where_z_pairs_interfere():
    fermions, mothers = drawn("e-ebar-ne-nebar", cuts=["all q(e|ebar) > 10"])
    from_w = mothers == W
    assert from_w.mean() > 0.5
    assert (fermions["helicity"][from_w] == -np.sign(fermions["pdg_id"][from_w])).all()


def test_no_label_depends_on_the_photons_gauge():
    for gauge in (0, 1):
        settings = ["beams.sqrt_s=1000", f"model.photon_gauge={gauge}"]
        fermions, mothers = drawn("e-nebar-u-dbar", *settings)
        pair = fermions["momentum"][:, 2:].sum(axis=1)
        on_peak = near(np.sqrt(pair[:, 0] ** 2 - (pair[:, 1:] ** 2).sum(axis=1)), 80.3)
        assert np.mean(mothers[on_peak, 2] != W) < 0.01
