"""The example's fits find what was put in, and their errors are right."""

import numpy as np
import pytest

from examples.fit_with_weights import lambda_from_angles, w_mass_from_threshold


@pytest.mark.parametrize("prepare", [w_mass_from_threshold, lambda_from_angles])
def test_a_fit_recovers_the_true_value_within_its_error(prepare, record_property):
    measurement = prepare()
    chance = np.random.default_rng(1)
    fits = np.array([measurement.fit(chance.poisson(measurement.expected)) for _ in range(400)])
    pulls = (fits[:, 0] - measurement.true_value) / fits[:, 1]
    record_property("pulls", (pulls.mean(), pulls.std()))
    # All trials share the two runs, whose errors are a tenth of the data's.
    assert abs(pulls.mean()) < 0.5
    assert 0.85 < pulls.std() < 1.15
    assert abs(measurement.true_value - measurement.values.mean()) > 2 * fits[:, 1].mean()
