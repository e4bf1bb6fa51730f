"""The anomalous vertices keep U(1), and enter an amplitude once."""

from fractions import Fraction

import pytest

from tests.physics.momenta import random_point, text

ANOMALOUS = {"g1_z": 1.3, "kappa_gamma": 0.6, "kappa_z": 1.2, "lambda_gamma": 0.5, "lambda_z": -0.3}
STANDARD = {"g1_z": 1, "kappa_gamma": 1, "kappa_z": 1, "lambda_gamma": 0, "lambda_z": 0}
SCHEMES = ["complex-mass", "fixed-width", "running", "running-all"]


@pytest.fixture
def squares(binary, execute):
    def evaluate(process, couplings, *settings, first=None):
        points = [text(random_point(process, seed, first=first)) for seed in range(3)]
        settings = [*settings, *(f"model.{key}={value}" for key, value in couplings.items())]
        done = execute(
            binary(process),
            "me2",
            settings=["model.preset=lep2", *settings],
            stdin="\n".join(points),
        )
        assert done.returncode == 0, done.stderr
        return [Fraction(word) for word in done.stdout.split()]

    return evaluate


def worst(first, second):
    return max(abs(a / b - 1) for a, b in zip(first, second, strict=True))


@pytest.mark.parametrize("scheme", SCHEMES)
def test_the_photon_obeys_its_ward_identity(squares, scheme, record_property):
    settings = (f"model.scheme={scheme}", "integration.arithmetic=50")
    plain, shifted = (
        squares("e-nebar-u-dbar", ANOMALOUS, *settings, f"model.photon_gauge={share}")
        for share in (0, 7)
    )
    record_property("difference", float(worst(shifted, plain)))
    assert 0 < worst(shifted, plain) < 1e-28
    assert worst(squares("e-nebar-u-dbar", {}, *settings), plain) > 0.01


@pytest.mark.parametrize("scheme", SCHEMES)
def test_double_precision_is_enough_for_a_forward_electron(squares, scheme, record_property):
    def forward(arithmetic):
        settings = (f"model.scheme={scheme}", f"integration.arithmetic={arithmetic}")
        return squares("e-nebar-u-dbar", ANOMALOUS, *settings, first=[1e-5, 0, -60])

    record_property("difference", float(worst(forward("double"), forward(50))))
    assert worst(forward("double"), forward(50)) < 1e-9


@pytest.mark.parametrize("keys", [*([key] for key in STANDARD), list(STANDARD)], ids="+".join)
def test_me2_is_quadratic_in_the_couplings(squares, keys, record_property):
    def at(step):
        couplings = {key: STANDARD[key] + step * (n + 1) / 4 for n, key in enumerate(keys)}
        return squares("mu-nmbar-u-dbar", couplings, "integration.arithmetic=50")

    # The third difference of a parabola vanishes, and the second does not.
    for a, b, c, d in zip(*map(at, (-1, 0, 1, 2)), strict=True):
        record_property("third difference", float(abs(d - a + 3 * (b - c)) / b))
        assert abs(d - a + 3 * (b - c)) < 1e-45 * b
        assert a + c - 2 * b > 1e-6 * b


@pytest.mark.parametrize("setting", ["model.g1_z=2", 'weight=[{name="a", set="model.g1_z=2"}]'])
def test_the_feynman_gauge_refuses_them(binary, execute, setting):
    feynman = binary("e-nebar-t-bbar", gauge="feynman")
    done = execute(feynman, "run", settings=["beams.sqrt_s=500", setting])
    assert done.returncode == 2
    assert "anomalous triple gauge couplings exist in the unitary gauge only" in done.stderr
