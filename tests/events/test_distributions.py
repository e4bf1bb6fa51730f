"""Events fill the same distributions as the weighted points of an independent run."""

import mpmath
import numpy as np
import pytest

import caliburn
from tests.events.reading import mass_of, read_les_houches
from tests.events.samples import SAMPLES, SCALE

LEAST_EXPECTED_EVENTS = 20


def pt_of(p):
    return np.hypot(p[:, 0], p[:, 1])


def cos_to_positron(events, number):
    p, beams = events.momentum(number), events.particles[:, :2]
    direction = np.sign(beams["p"][beams["id"] == -11][:, 2])
    return direction * p[:, 2] / np.linalg.norm(p[:, :3], axis=1)


def rapidity_of(p):
    return np.arctanh(p[:, 2] / p[:, 3])


def hardest_photon_energy(events):
    return np.where(events.particles["id"] == 22, events.particles["p"][..., 3], 0).max(axis=1)


def recoil_of(events, *numbers):
    forward, backward = events.init[0][2:4]
    return mass_of([0, 0, forward - backward, forward + backward] - events.momentum(*numbers))


# The ranges reach the kinematic limits, and logarithmic bins open up the tails.
HISTOGRAMS = {
    "mass(3,4):80:0:240": lambda events: events.mass(3, 4),
    "mass(5,6):80:0.01:240:log": lambda events: events.mass(5, 6),
    "mass(3,6):80:0:240": lambda events: events.mass(3, 6),
    "energy(5):60:0:150": lambda events: events.momentum(5)[:, 3],
    "pt(3):60:1e-5:150:log": lambda events: pt_of(events.momentum(3)),
    "cos(1,4):40:-1:1": lambda events: cos_to_positron(events, 4),
    "rapidity(5,6):40:-4:4": lambda events: rapidity_of(events.momentum(5, 6)),
    "recoil(3,4):80:0:240": lambda events: recoil_of(events, 3, 4),
    "sqrt_shat:50:0:250.1": lambda events: events.mass(3, 4, 5, 6),
    "photon_energy:40:0.001:150:log": hardest_photon_energy,
}


def merged_starts(expected_events):
    """Joins thin bins to their neighbours, so that the chi-square holds and no tail is lost."""
    starts, gathered = [0], 0
    for index, count in enumerate(expected_events):
        gathered += count
        if gathered >= LEAST_EXPECTED_EVENTS:
            starts.append(index + 1)
            gathered = 0
    return starts[:-1]


def chi_square(record, values, weight):
    """Compares shapes, overflows included. Returns the chi-square and its degrees of freedom."""
    expected, error = (
        np.array([record["underflow"][key], *record[key], record["overflow"][key]])
        for key in ("sigma_pb", "error_pb")
    )
    expected, error = expected / expected.sum(), error / expected.sum()
    weight = weight / weight.sum()
    place = np.searchsorted(record["edges"], values, side="right")
    place -= values == record["edges"][-1]  # The last bin holds its upper edge, such as cos = 1.
    observed, squares = (np.bincount(place, w, len(expected)) for w in (weight, weight**2))
    assert not observed[expected == 0].sum() > LEAST_EXPECTED_EVENTS * weight.max()

    starts = merged_starts(expected / (weight**2).sum())
    expected, variance, observed, squares = (
        np.add.reduceat(column, starts) for column in (expected, error**2, observed, squares)
    )
    variance += expected * squares / observed
    return ((observed - expected) ** 2 / variance).sum(), len(starts) - 1


def assert_agreement(name, reference, events):
    for record, observable in zip(reference.record["histograms"], HISTOGRAMS.values(), strict=True):
        chi2, freedom = chi_square(record, observable(events), events.weight)
        if freedom > 0:
            chance = float(mpmath.gammainc(freedom / 2, chi2 / 2, regularized=True))
            print(f"{name} {record['observable']}: {chi2:.1f} / {freedom}, p = {chance:.3f}")
            assert chance > 1e-4, record["observable"]


def reference_run(binary, name):
    process, settings = SAMPLES[name]
    own = ["integration.seed=2", f"integration.points={500_000 * SCALE}"]
    return caliburn.run(binary(process), settings=[*settings, *own], histograms=HISTOGRAMS)


@pytest.mark.parametrize("name", SAMPLES)
def test_unweighted_events_agree_with_the_histograms(name, binary, sample):
    assert_agreement(name, reference_run(binary, name), sample(name))


def test_weighted_events_agree_with_the_histograms(binary, tmp_path):
    process, settings = SAMPLES["higgs"]
    path = tmp_path / "weighted.lhe.gz"
    own = [f"events.count={20_000 * SCALE}", "events.weighted=true", f"events.file={path}"]
    caliburn.run(binary(process), settings=[*settings, *own, "integration.accuracy=3e-3"])
    events, reference = read_les_houches(path), reference_run(binary, "higgs")
    assert_agreement("weighted", reference, events)
    spread = events.weight.std() / np.sqrt(len(events.weight))
    assert spread > 0
    assert abs(events.weight.mean() - reference.sigma_pb) < 4 * np.hypot(spread, events.init[1][1])


def test_the_comparison_notices_a_shift_of_one_per_cent(binary, sample):
    events, record = sample("higgs"), reference_run(binary, "higgs").record["histograms"][0]
    chi2, freedom = chi_square(record, events.mass(3, 4) * 1.01, events.weight)
    assert chi2 > 5 * freedom
