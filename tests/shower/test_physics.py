"""Spins and forward electrons survive the shower, ours or one with the printed settings."""

import numpy as np
import pytest

from tests.events.reading import mass_of, read_les_houches
from tests.events.samples import SCALE
from tests.shower.records import by_caliburn, by_own_pythia

EVENTS = 4000 * SCALE
TO_PIONS = ("15:onMode = off", "15:onIfMatch = 16 211")
HIGGS_FACTORY = ("mu-mubar-tau-taubar", EVENTS, "beams.sqrt_s=240")
TRANSVERSE_CORRELATION = -(np.pi**2) / 16

both_ways = pytest.mark.parametrize("shower", [by_caliburn, by_own_pythia])


def boosted(p, frame):
    """Into the rest frame of `frame`."""
    mass = mass_of(frame)[..., None]
    e = (p[..., 3:] * frame[..., 3:] - (p[..., :3] * frame[..., :3]).sum(-1, keepdims=True)) / mass
    return np.hstack([p[..., :3] - frame[..., :3] * (p[..., 3:] + e) / (frame[..., 3:] + mass), e])


def unit(vectors):
    return vectors / np.linalg.norm(vectors, axis=-1, keepdims=True)


class Decays:
    """For each event, the tau- and the tau+ as they decay, and their pions."""

    def __init__(self, path, shower):
        records = list(shower(path, TO_PIONS))
        assert len(records) > 0.999 * EVENTS
        sample = read_les_houches(path)
        kept = [record.number for record in records]
        number = 3 + list(sample.fermions["id"][0]).index(15)
        self.helicity = sample.fermions["helicity"][kept, number - 3]
        self.mother = sample.mother_id(number)[kept]
        self.tau, self.pion = {}, {}
        for charge in (-1, 1):
            if -15 * charge in sample.fermions["id"][0]:
                pairs = np.array([self._decay(record, charge) for record in records])
                self.tau[charge], self.pion[charge] = pairs[:, 0], pairs[:, 1]

    @staticmethod
    def _decay(record, charge):
        pions = np.flatnonzero(
            (record.pid == 211 * charge) & (record.pid[record.mother] == -15 * charge)
        )
        return record.p[record.mother[pions[0]]], record.p[pions[0]]

    def polarisation(self):
        """For each event, an estimate of the tau-'s along its flight."""
        tau = self.tau[-1]
        return 3 * (unit(boosted(self.pion[-1], tau)[:, :3]) * unit(tau[:, :3])).sum(axis=1)

    def transverse_correlation(self):
        """Twice the cosine between the two decay planes, in the frame of the pair."""
        pair = self.tau[-1] + self.tau[1]
        axis = boosted(self.tau[-1], pair)[:, :3]
        minus, plus = (unit(np.cross(axis, boosted(self.pion[c], pair)[:, :3])) for c in (-1, 1))
        return 2 * (minus * plus).sum(axis=1)


def assert_mean(name, values, expected):
    error = values.std() / np.sqrt(len(values))
    print(f"{name}: {values.mean():.3f} +- {error:.3f}, for {expected:.3f}")
    assert abs(values.mean() - expected) < 4 * error < 0.3


@both_ways
def test_two_photon_taus_are_unpolarised_and_each_has_its_helicity(les_houches, shower):
    path = les_houches("e-ebar-tau-taubar", EVENTS, "beams.sqrt_s=10.58", "model.scheme=running")
    decays = Decays(path, shower)
    assert_mean("photon pairs", decays.polarisation(), 0)
    assert_mean("along the helicity", decays.polarisation() * decays.helicity, 1)


@both_ways
def test_the_tau_of_a_w_is_left_handed(les_houches, shower):
    decays = Decays(les_houches("tau-ntbar-nm-mubar", EVENTS), shower)
    assert_mean("W", decays.polarisation(), -1)


@both_ways
def test_the_taus_of_a_z_have_the_polarisation_of_the_file(les_houches, shower):
    decays = Decays(les_houches(*HIGGS_FACTORY, 'cuts=["80 < mass(5,6) < 100"]'), shower)
    assert_mean("Z", decays.polarisation(), decays.helicity.mean())
    assert_mean("along the helicity", decays.polarisation() * decays.helicity, 1)


@both_ways
@pytest.mark.filterwarnings("ignore:no setting of Pythia suits all")
def test_the_taus_of_a_higgs_keep_their_transverse_correlation(les_houches, shower):
    decays = Decays(les_houches(*HIGGS_FACTORY, 'cuts=["124 < mass(5,6) < 126"]'), shower)
    assert_mean("H", decays.transverse_correlation()[decays.mother == 25], TRANSVERSE_CORRELATION)


def test_our_shower_serves_higgs_and_z_in_one_file_and_no_printed_setting_does(les_houches):
    path = les_houches(*HIGGS_FACTORY, 'cuts=["92 < mass(5,6) < 126"]')
    decays = Decays(path, by_caliburn)
    higgs = decays.mother == 25
    assert_mean("H", decays.transverse_correlation()[higgs], TRANSVERSE_CORRELATION)
    assert_mean("the others", (decays.polarisation() * decays.helicity)[~higgs], 1)
    with pytest.warns(UserWarning, match="no setting of Pythia suits all tau pairs"):
        next(by_own_pythia(path))


def angle_to_the_axis(p):
    return np.arctan2(np.hypot(p[..., 0], p[..., 1]), np.abs(p[..., 2]))


def without_scales(path):
    """As the first release and other generators write."""
    lines = path.read_text().splitlines(keepends=True)
    bare = path.with_name("bare.lhe")
    bare.write_text("".join(line for line in lines if not line.startswith("<scales")))
    return bare


@pytest.mark.parametrize(
    ("shower", "prepare"),
    [(by_caliburn, None), (by_own_pythia, None), (by_caliburn, without_scales)],
)
def test_electrons_radiate_and_forward_ones_stay_forward(les_houches, shower, prepare):
    path = les_houches("e-nebar-u-dbar", EVENTS, "beams.sqrt_s=365", "isr.mode=collinear")
    sample = read_les_houches(path)
    settings = ["HadronLevel:all = off", "TimeShower:QCDshower = off"]
    radiates, after = [], []
    for record in shower(prepare(path) if prepare else path, settings):
        last = record.last_copy(record.nearest(11, sample.momentum(3)[record.number]))
        photons = record.mother[(record.pid == 22) & (record.mother > 3)]
        radiates.append((record.pid[photons] == 11).any())
        after.append(angle_to_the_axis(record.p[last]))
    radiates, after, before = (
        np.array(radiates),
        np.array(after),
        angle_to_the_axis(sample.momentum(3)),
    )
    from_w = sample.mother_id(3) != 0
    wide, forward = ~from_w & (before > 0.2), before < 1e-3
    print(f"radiating: {radiates[wide].mean():.2f} of {wide.sum()}, {radiates[from_w].mean():.2f}")
    print(f"forward: {(after[forward] > 0.02).sum()} of {forward.sum()} end above 20 mrad")
    assert min(wide.sum(), forward.sum()) > 100
    assert radiates[wide].mean() > 0.7 * radiates[from_w].mean() > 0.25
    assert (after[forward] > 0.02).mean() < 0.005
