"""A weight gives what a run of its own would, with honest errors."""

import os

import numpy as np
import pytest

import caliburn
from tests.weights.cards import PROCESS, SAMPLE, W_MASS, weight_setting

pytestmark = pytest.mark.filterwarnings("ignore::UserWarning")

SEEDS_OF_OWN_RUNS = int(os.environ.get("WEIGHT_SEEDS", "1"))
W_PAIRS = {
    "w_mass": ["model.mass_w=80.6"],
    "w_width": ["model.width_w=2.2"],
    "z_mass": ["model.mass_z=92"],
    "g_fermi": ["model.g_fermi=1.2e-5", "model.width_w=2.04"],
    "couplings": ["model.lep_constraints=true", "model.kappa_gamma=1.4", "model.lambda_gamma=0.3"],
    "order": ["model.order=improved"],
    "scheme": ["model.scheme=running"],
    "ckm": ["model.ckm=pdg"],
    "diagrams": ["model.diagrams=cc03"],
    "polarisation": ["beams.polarisation_electron=0.8", "beams.polarisation_positron=-0.3"],
    "isr": ["isr.scale_factor=100"],
}
SINGLE_W = {
    "kappa": ["model.kappa_gamma=1.5"],
    "t_channel": ["model.diagrams=t-channel"],
    "isr_at_s": ["isr.scale=s"],
    "right": ["beams.polarisation_electron=0.9"],
}
HIGGS = {
    "z_width": ["model.width_z=2.7"],
    "higgs_width": ["model.width_h=0.005"],
    "yukawa": ["yukawa.b=3.4"],
    "no_higgs": ["model.higgs=false"],
}
CASES = {
    PROCESS: (W_PAIRS, ["beams.sqrt_s=200"], W_MASS),
    "e-nebar-u-dbar": (SINGLE_W, ["beams.sqrt_s=200", 'cuts=["mass(5,6) > 45"]'], W_MASS),
    SAMPLE: (HIGGS, ["beams.sqrt_s=240", 'cuts=["mass(3,4) > 10"]'], "mass(3,4):8:75:95"),
}


def pulls_of(first, second):
    return (first.sigma_pb - second.sigma_pb) / np.hypot(first.error_pb, second.error_pb)


@pytest.mark.parametrize("process", CASES)
def test_each_kind_of_weight_agrees_with_a_run_of_its_own(run, process, record_property):
    weights, settings, histogram = CASES[process]

    def integrate(seed, *more, weights):
        own = [*settings, "integration.points=60000", f"integration.seed={seed}", *more]
        return run(*own, weights=weights, process=process, histograms=[histogram])

    totals, bins = [], []
    for seed in range(SEEDS_OF_OWN_RUNS):
        reweighted = integrate(100 * seed + 1, weights=weights).weights
        for number, (name, keys) in enumerate(weights.items(), start=2):
            own = integrate(100 * seed + number, *keys, weights={})
            totals.append(pulls_of(reweighted[name], own))
            bins.extend(pulls_of(reweighted[name].histograms[0], own.histograms[0]))
    record_property("pulls", [(len(x), np.mean(x), np.std(x)) for x in (totals, bins)])
    assert np.abs(totals).max() < 4.5
    assert np.abs(bins).max() < 5
    assert np.mean(np.square(bins)) < 2


def test_the_errors_of_the_shifts_are_honest(run, record_property):
    run("grids.save=grids", weights={})
    settings = ("grids.load=grids", "integration.points=16000")
    results = [run(*settings, f"integration.seed={seed}", weights=W_PAIRS) for seed in range(50)]
    for name in W_PAIRS:
        shifts = np.array([each.weights[name].sigma_pb - each.sigma_pb for each in results])
        errors = np.array([each.weights[name].shift_error_pb for each in results])
        width = np.std((shifts - shifts.mean()) / errors, ddof=1)
        record_property(name, width)
        # From 50 seeds, a width is known to 0.1.
        assert 0.65 < width < 1.4, name


def test_a_run_at_threshold_resolves_ten_mev_of_the_w_mass(run, record_property):
    settings = ("beams.sqrt_s=162.5", "model.mass_w=80.35", "integration.points=0")
    result = run(*settings, "integration.accuracy=1e-3", weights={"up": ["model.mass_w=80.36"]})
    weight = result.weights["up"]
    significance = (result.sigma_pb - weight.sigma_pb) / weight.shift_error_pb
    record_property("significance", significance)
    assert significance >= 50


def test_weights_change_no_digit_of_the_nominal_result(run):
    assert run(weights=W_PAIRS).sigma_pb == run(weights={}).sigma_pb


def test_a_moved_higgs_gets_a_warning_with_its_effective_events(run):
    weights = {"moved": ["model.mass_h=126"], "wider": ["model.width_h=0.005"]}
    result = run("beams.sqrt_s=240", weights=weights, process="mu-mubar-b-bbar")
    (warning,) = [
        text for text in result.record["warnings"] if "effective number of events" in text
    ]
    assert '"moved"' in warning


@pytest.mark.parametrize(
    ("weights", "message"),
    [
        ({"w": ["masses.mu=0.2"]}, "masses.mu changes the phase space"),
        ({"w": ["beams.sqrt_s=201"]}, "beams.sqrt_s changes which points are drawn"),
        ({"w": ["isr.mode=off"]}, "isr.mode changes which points are drawn"),
        ({"w": ["model.mas_w=80"]}, 'did you mean "model.mass_w"'),
        ({"w": ["model.mass_w=95"]}, "must be below model.mass_z"),
        ({"w": ["model.lep_constraints=true", "model.lambda_z=1"]}, "lep_constraints makes it 0"),
        ({"<a>": ["model.mass_w=80"]}, "cannot name a weight"),
        ({"Default": ["model.mass_w=80"]}, "for the nominal weight"),
    ],
)
def test_a_weight_that_cannot_work_is_refused(binary, weights, message):
    with pytest.raises(caliburn.InputError, match=message):
        caliburn.run(binary(PROCESS), settings=["isr.mode=collinear", weight_setting(weights)])
