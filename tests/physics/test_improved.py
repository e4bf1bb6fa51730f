"""The Coulomb and QCD factors reach what they belong to, and nothing else."""

import math

import pytest

from tests.physics.references import plain_momenta

QCD = 1 + 0.118 / math.pi
SAME_WIDTHS = ["model.width_w=2.1001", "model.width_z=2.4952", "model.mass_w=80.425"]


@pytest.fixture
def gain(binary, run_json, tmp_path):
    """Improved over Born with equal widths, on the same points."""

    def ratio(process, *settings, cuts=()):
        def run(order):
            chosen = [*SAME_WIDTHS, "integration.accuracy=2e-4", *settings, f"model.order={order}"]
            return run_json(binary(process), "run", settings=chosen, cuts=cuts)["sigma_pb"]

        return run("improved") / run("born")

    return ratio


@pytest.mark.parametrize(("sqrt_s", "coulomb"), [(161, 1.0507), (170, 1.0238), (200, 1.0067)])
def test_the_mean_coulomb_factor(gain, sqrt_s, coulomb):
    found = gain("mu-nmbar-u-dbar", f"beams.sqrt_s={sqrt_s}", "isr.mode=collinear") / QCD
    assert found == pytest.approx(coulomb, abs=1e-3)


def test_the_running_schemes_get_it_too(gain):
    settings = ["beams.sqrt_s=161", "isr.mode=collinear", "model.scheme=running"]
    assert gain("mu-nmbar-u-dbar", *settings) / QCD == pytest.approx(1.0507, abs=1e-3)


@pytest.mark.parametrize(
    ("process", "settings", "cuts", "factor"),
    [
        ("e-ebar-mu-mubar", ["integration.accuracy=0.01"], [], 1),
        ("mu-mubar-nt-ntbar", ["integration.accuracy=0.01"], [], 1),
        ("e-ebar-u-ubar", ["integration.accuracy=1e-3"], ["5 < mass(5,6) < 10"], 1),
        ("mu-mubar-b-bbar", ["beams.sqrt_s=240"], ["125.1 < mass(5,6) < 125.16"], 1),
        ("mu-mubar-b-bbar", ["model.diagrams=nc02"], [], QCD),
        ("u-ubar-u-ubar", ["model.diagrams=nc02", "integration.accuracy=0.01"], [], QCD**2),
        ("e-nebar-u-dbar", ["beams.sqrt_s=163"], ["cos(2,3) > 0.999999"], QCD),
    ],
    ids=["two-photon", "Z pairs", "two-photon quarks", "Higgs", "one Z", "two Z", "single W"],
)
def test_other_processes_get_their_qcd_factors_only(gain, process, settings, cuts, factor):
    assert gain(process, *settings, cuts=cuts) == pytest.approx(factor, rel=4e-3)


def test_me2_stays_the_born_matrix_element(binary, me2):
    path, points = binary("mu-nmbar-u-dbar"), plain_momenta("mu-nmbar-u-dbar")
    settings = ["model.preset=lep2", *SAME_WIDTHS]
    assert me2(path, points, *settings, "model.order=improved") == me2(path, points, *settings)
