"""Fits the W mass to a threshold scan, and the coupling lambda to the W's production angle.

Each prediction comes from the weights of one run, or one for each energy of the scan. The "data"
are Poisson numbers around a separate run with other values put in.
"""

import json
from collections.abc import Iterable
from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

import caliburn

PROCESS = "mu-nmbar-u-dbar"
Array = NDArray[np.float64]


@dataclass(frozen=True)
class Measurement:
    key: str
    true_value: float
    values: Array
    """At which there are weights."""
    predicted: Array
    """The events in each bin, with a row for each of those values."""
    expected: Array
    """The same at the true value, from a run of its own."""

    def fit(self, counts: NDArray[np.int64]) -> tuple[float, float]:
        """The most likely value, and its error."""
        trials = np.linspace(self.values.min(), self.values.max(), 4001)
        # A bin is exactly a parabola in a coupling, and very nearly one in the mass.
        centre = self.values.mean()
        parabolas = np.polyfit(self.values - centre, self.predicted, 2)
        means = np.vander(trials - centre, 3) @ parabolas
        log_likelihood = (counts * np.log(means) - means).sum(axis=1)
        allowed = trials[log_likelihood > log_likelihood.max() - 0.5]
        return float(trials[log_likelihood.argmax()]), float(allowed[-1] - allowed[0]) / 2


def weights_for(key: str, values: Iterable[float]) -> str:
    """The setting that stands for a [[weight]] table at each value."""
    tables = (
        f'{{name = "at_{value}", set = {json.dumps([f"{key}={value}"])}}}' for value in values
    )
    return f"weight=[{', '.join(tables)}]"


def w_mass_from_threshold(true_value: float = 80.4, inverse_pb: float = 50e3) -> Measurement:
    key, values = "model.mass_w", [80.2, 80.35, 80.5]

    def scan(*settings: str) -> caliburn.Scan:
        usual = ["isr.mode=collinear", "model.order=improved"]
        energies = [157.5, 160, 162.5, 165]
        return caliburn.scan(PROCESS, "beams.sqrt_s", energies, settings=[*usual, *settings])

    runs = scan(weights_for(key, values)).results
    predicted = np.array([[weight.sigma_pb for weight in run.weights.values()] for run in runs]).T
    expected = scan(f"{key}={true_value}", "integration.seed=2").sigma_pb
    return Measurement(
        key, true_value, np.array(values), inverse_pb * predicted, inverse_pb * expected
    )


def lambda_from_angles(true_value: float = 0.06, inverse_pb: float = 50e3) -> Measurement:
    key, values = "model.lambda_gamma", [-0.2, 0.0, 0.2]

    def run(*settings: str) -> caliburn.Result:
        usual = ["isr.mode=collinear", "beams.sqrt_s=200", "model.lep_constraints=true"]
        usual += ["integration.accuracy=3e-4"]
        angle = "theta(3,4):9:0:180"
        return caliburn.run(PROCESS, settings=[*usual, *settings], histograms=[angle])

    weights = run(weights_for(key, values)).weights.values()
    predicted = np.array([weight.histograms[0].sigma_pb for weight in weights])
    expected = run(f"{key}={true_value}", "integration.seed=2").histograms[0].sigma_pb
    return Measurement(
        key, true_value, np.array(values), inverse_pb * predicted, inverse_pb * expected
    )


def main() -> None:
    chance = np.random.default_rng(1)
    for measurement in (w_mass_from_threshold(), lambda_from_angles()):
        value, error = measurement.fit(chance.poisson(measurement.expected))
        print(
            f"{measurement.key} = {value:.3f} +- {error:.3f}, with {measurement.true_value} put in"
        )


if __name__ == "__main__":
    main()
