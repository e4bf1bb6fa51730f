"""The triple gauge couplings have the signs of Hagiwara, Peccei, Zeppenfeld and Hikasa.

The comparison is with the helicity amplitudes for W bosons on shell of their "Probing the weak
boson sector in e+ e- -> W+ W-", Nucl. Phys. B282 (1987) 253.
"""

import itertools

import numpy as np
import pytest

SQRT_S, MASS_W, MASS_Z = 240, 80.419, 91.1882
STANDARD = {"g1_z": 1, "kappa_gamma": 1, "kappa_z": 1, "lambda_gamma": 0, "lambda_z": 0}


def on_shell(helicity, g1_z, kappa_gamma, kappa_z, lambda_gamma, lambda_z):
    """The cross section for one helicity of the electron, up to a constant."""
    gamma, sin2 = SQRT_S / (2 * MASS_W), 1 - (MASS_W / MASS_Z) ** 2
    beta, left = np.sqrt(1 - 1 / gamma**2), helicity < 0
    cos = np.linspace(-1, 1, 4001)[1:-1]
    sin, transfer = np.sqrt(1 - cos**2), 1 + beta**2 - 2 * beta * cos
    total = 0
    for first, second in itertools.product((-1, 0, 1), repeat=2):
        change = first - second
        if abs(change) == 2:
            total += left * ((1 + change / 2 * helicity * cos) * sin / (sin2 * transfer)) ** 2 / 2
            continue
        # The factors of g1, kappa and lambda, and then the neutrino's B and C.
        if change:
            *factors, b, c = gamma, gamma, gamma, 2 * gamma, 2 * (1 + change * beta) / gamma
        elif first:
            *factors, b, c = 1, 0, 2 * gamma**2, 1, 1 / gamma**2
        else:
            *factors, b, c = 1, 2 * gamma**2, 0, 2 * gamma**2, 2 / gamma**2
        photon = np.dot(factors, (1, kappa_gamma, lambda_gamma))
        z = np.dot(factors, (g1_z, kappa_z, lambda_z)) / (1 - (MASS_Z / SQRT_S) ** 2)
        amplitude = beta * (z * (1 - left / (2 * sin2)) - photon)
        amplitude += left / (2 * sin2 * beta) * (b - c / transfer)
        total += (amplitude * ((1 + change * helicity * cos) / 2 if change else sin / 2**0.5)) ** 2
    return total.mean()


@pytest.mark.parametrize("key", STANDARD)
def test_a_coupling_moves_w_pairs_as_it_does_on_shell(key, binary, run_json):
    def ratios(helicity):
        settings = ["model.preset=whizard", "model.scheme=fixed-width", "model.diagrams=cc03"]
        settings += [f"beams.sqrt_s={SQRT_S}", f"beams.polarisation_electron={helicity}"]
        up, down = (STANDARD[key] + step for step in (0.4, -0.4))
        settings += [f"model.{key}={down}", f'weight=[{{name="up", set=["model.{key}={up}"]}}]']
        result = run_json(binary("mu-nmbar-u-dbar"), "run", settings=settings)
        expected = [on_shell(helicity, **STANDARD | {key: value}) for value in (up, down)]
        return result["weights"][0]["sigma_pb"] / result["sigma_pb"], expected[0] / expected[1]

    # The W's width leaves a few per cent of each effect; the other sign would invert it.
    for found, expected in map(ratios, (-1, 1)):
        assert np.log(found) == pytest.approx(np.log(expected), rel=0.15)
