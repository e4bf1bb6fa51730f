"""Weights that scan one input are interpolated, and no one can tell."""

import numpy as np
import pytest

import caliburn
from tests.weights.cards import PROCESS, weight_setting

pytestmark = pytest.mark.filterwarnings("ignore::UserWarning")


def scan(key, first, last):
    return [[f"{key}={value}"] for value in np.linspace(first, last, 14)]


W_MASSES = scan("model.mass_w", 80.25, 80.45)
SINGLE_W = ("e-nebar-u-dbar", 'cuts=["mass(5,6) > 45"]')
HIGGS = ("mu-mubar-b-bbar", "beams.sqrt_s=240")
SCANS = {
    "narrow": (W_MASSES, PROCESS),
    "wide": (scan("model.mass_w", 78, 83), PROCESS),
    "threshold": (W_MASSES, PROCESS, "beams.sqrt_s=161", "model.order=improved"),
    "running": (W_MASSES, *SINGLE_W, "model.scheme=running"),
    "lambda": (scan("model.lambda_gamma", -1, 1), *SINGLE_W, "model.lep_constraints=true"),
    "z": (scan("model.mass_z", 91, 91.3), *HIGGS),
    "higgs": (scan("model.mass_h", 125.12, 125.14), *HIGGS),
    "one astray": (
        [[*keys, f"model.width_w={2.2 if n == 4 else 2.1}"] for n, keys in enumerate(W_MASSES)],
        PROCESS,
    ),
}


@pytest.mark.parametrize("name", SCANS)
def test_a_long_scan_gives_the_weights_of_two_short_ones(name, record_property):
    variations, process, *settings = SCANS[name]

    def weights(numbers):
        asked = weight_setting({f"w{n}": variations[n] for n in numbers})
        own = ["isr.mode=collinear", "integration.points=4000", "events.weighted=true", asked]
        (batch,) = caliburn.events(process, count=10_000, settings=[*settings, *own])
        return np.array(list(batch.weights.values()))

    exact = np.vstack([weights(range(7)), weights(range(7, 14))])
    difference = np.abs(weights(range(14)) / exact - 1).max()
    record_property("difference", difference)
    assert difference < 1e-8
    assert name != "narrow" or difference > 1e-14, "this one is interpolated"
