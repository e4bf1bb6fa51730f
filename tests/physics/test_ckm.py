"""CKM mixing, in amplitudes, widths, samples and events."""

import math

import numpy as np
import pytest

import caliburn
from tests.physics.momenta import random_point, text

LEP2 = "model.preset=lep2"
MASSLESS = dict.fromkeys("udcsb", 0.0)


def rotation(first, second, angle):
    matrix = np.eye(3)
    matrix[first, first] = matrix[second, second] = math.cos(angle)
    matrix[first, second], matrix[second, first] = math.sin(angle), -math.sin(angle)
    return matrix


def as_setting(matrix):
    return "model.ckm=" + ",".join(map(str, matrix.ravel().tolist()))


LARGE_MIXING = as_setting(rotation(0, 1, 0.5) @ rotation(1, 2, 0.7) @ rotation(0, 2, 0.3))


def test_a_state_that_needs_mixing_is_refused_without(binary, execute):
    done = execute(binary("mu-nmbar-c-bbar"), "run")
    assert done.returncode == 2
    assert "model.ckm" in done.stderr
    assert "mu-nmbar-c-bbar" not in caliburn.list_processes()


def test_each_w_vertex_has_its_element(binary, me2):
    points = [text(random_point("mu-nmbar-u-dbar", seed, MASSLESS)) for seed in range(3)]
    settings = (LEP2, *(f"masses.{flavour}=0" for flavour in MASSLESS))
    unit = me2(binary("mu-nmbar-u-dbar"), points, *settings)
    mixed = me2(binary("mu-nmbar-c-bbar"), points, *settings, "model.ckm=whizard")
    assert [float(a / b) for a, b in zip(mixed, unit, strict=True)] == pytest.approx(
        [0.04221**2] * 3, rel=1e-10
    )


@pytest.mark.parametrize(
    "group",
    ["ww-semileptonic", pytest.param("4f", marks=pytest.mark.all_states)],
)
def test_massless_flavours_add_up_to_the_unit_matrix(binary, group, record_property):
    settings = [*(f"masses.{flavour}=0" for flavour in MASSLESS), "integration.accuracy_of=sum"]
    cuts = ["all mass(quark,quark) > 10", "all q(e|ebar) > 10", "all mass(lepton,lepton) > 10"]
    # The top must stay out of it, since its mass tells it from the others.
    unit, mixed = (
        caliburn.run(binary(group), settings=[*settings, ckm], cuts=cuts)
        for ckm in ("model.ckm=unit", as_setting(rotation(0, 1, 0.6)))
    )
    assert len(mixed.members) > len(unit.members)
    assert mixed.settings["model"]["width_w"] == pytest.approx(unit.settings["model"]["width_w"])
    record_property("ratio", mixed.sigma_pb / unit.sigma_pb)
    assert abs(mixed.sigma_pb - unit.sigma_pb) < 4 * math.hypot(mixed.error_pb, unit.error_pb)


@pytest.mark.parametrize(
    "process",
    [
        "ne-nebar-b-bbar",
        *(
            pytest.param(name, marks=pytest.mark.all_states)
            for name in ("e-nebar-c-bbar", "s-ubar-u-sbar", "b-cbar-u-dbar", "e-nebar-t-sbar")
        ),
    ],
)
def test_gauges_agree_and_the_ward_identity_holds(process, binary, me2, worst_difference):
    points = [text(random_point(process, seed)) for seed in range(3)]
    exact = (LEP2, "model.qcd=true", "model.width_t=0", "integration.arithmetic=50", LARGE_MIXING)
    unitary = me2(binary(process), points, *exact)
    assert worst_difference(me2(binary(process), points, *exact, "model.ckm=pdg"), unitary) > 1e-6
    shifted = me2(binary(process), points, *exact, "model.photon_gauge=7")
    assert worst_difference(shifted, unitary) < 1e-28
    # The matrix is unitary only as far as doubles go.
    feynman = me2(binary(process, gauge="feynman"), points, *exact)
    assert worst_difference(feynman, unitary) < 1e-13


def test_two_neutral_pairs_gain_w_pairs():
    settings = ["model.ckm=pdg", "integration.accuracy=1e-2"]
    cuts = ["all mass(quark,quark) > 10"]
    (batch,) = caliburn.events("s-ubar-u-sbar", count=4000, settings=settings, cuts=cuts)
    share = np.mean((abs(batch.particles["pdg_id"]) == 24).sum(axis=1) == 2)
    pairs, other = (
        caliburn.run("s-ubar-u-sbar", settings=[*settings, f"model.diagrams={kind}"], cuts=cuts)
        for kind in ("cc03", "all")
    )
    assert share == pytest.approx(pairs.sigma_pb / other.sigma_pb, rel=0.25)
