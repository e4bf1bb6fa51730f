"""Facts that hold whatever the reference values are."""

import pytest

from tests.physics.momenta import boosted, parse, random_point, text
from tests.physics.references import plain_momenta, points_by_settings, states

LEP2 = "model.preset=lep2"
QUAD = "integration.arithmetic=quad"
EXACT = ("model.qcd=true", "model.width_t=0")
SCHEMES = ("complex-mass", "running", "running-all")


@pytest.mark.parametrize("process", states(("e-nebar-t-bbar",)))
@pytest.mark.parametrize(
    "model",
    [(), ("yukawa.e=0.3", "yukawa.b=2.8", "yukawa.t=160"), ("model.higgs=false",)],
    ids=["plain", "other-yukawas", "no-higgs"],
)
def test_the_gauges_agree(process, model, binary, me2, worst_difference):
    points = plain_momenta(process)
    unitary, feynman = (
        me2(binary(process, gauge=gauge), points, LEP2, QUAD, *EXACT, *model)
        for gauge in ("unitary", "feynman")
    )
    assert worst_difference(feynman, unitary) < 1e-25


def test_a_top_width_parts_the_gauges_only_by_the_light_masses(binary, me2, worst_difference):
    points = plain_momenta("e-nebar-t-bbar")
    unitary = me2(binary("e-nebar-t-bbar"), points, LEP2, QUAD)
    feynman = me2(binary("e-nebar-t-bbar", gauge="feynman"), points, LEP2, QUAD)
    stable = me2(binary("e-nebar-t-bbar"), points, LEP2, QUAD, "model.width_t=0")
    assert worst_difference(stable, unitary) > 1e-6
    assert worst_difference(feynman, unitary) < 1e-12


@pytest.mark.parametrize("arithmetic", ["double", "quad"])
def test_massive_neutrinos_agree_between_the_gauges(arithmetic, binary, me2, worst_difference):
    process = "e-nebar-t-bbar"
    points = [text(random_point(process, seed, {"ne": 20.0})) for seed in range(3)]
    settings = (LEP2, *EXACT, "masses.ne=20", f"integration.arithmetic={arithmetic}")
    feynman = me2(binary(process, gauge="feynman"), points, *settings)
    assert worst_difference(feynman, me2(binary(process), points, *settings, QUAD)) < 1e-12


@pytest.mark.parametrize("process", ["e-nebar-u-dbar", "e-nebar-t-bbar", "e-ebar-e-ebar"])
@pytest.mark.parametrize("scheme", SCHEMES)
def test_the_photon_obeys_its_ward_identity(process, scheme, binary, me2, worst_difference):
    settings = (LEP2, f"model.scheme={scheme}", "integration.arithmetic=50")
    plain, shifted = (
        me2(binary(process), plain_momenta(process), *settings, f"model.photon_gauge={share}")
        for share in (0, 7)
    )
    assert plain != shifted
    assert worst_difference(shifted, plain) < 1e-28


@pytest.mark.parametrize("process", ["e-nebar-u-dbar", "e-ebar-mu-mubar"])
@pytest.mark.parametrize("scheme", SCHEMES)
def test_each_precision_has_its_digits(process, scheme, binary, me2, worst_difference):
    def values(arithmetic):
        settings = (LEP2, f"model.scheme={scheme}", f"integration.arithmetic={arithmetic}")
        return me2(binary(process), plain_momenta(process), *settings)

    best = values(100)
    assert worst_difference(values("quad"), best) < 1e-25
    assert 0 < worst_difference(values(50), best) < 1e-42


def test_an_unstable_point_is_rescued(binary, me2, worst_difference):
    # Without the subtraction of the photon's gauge part, double precision fails on these points.
    process = "e-ebar-e-ebar"
    groups = points_by_settings(process).values()
    points = [p["momenta"] for group in groups for p in group if p["region"] == "two-photon"]
    double, auto, quad = (
        me2(binary(process), points, LEP2, "model.photon_gauge=0", f"integration.arithmetic={name}")
        for name in ("double", "auto", "quad")
    )
    assert worst_difference(double, quad) > 1e-6
    assert worst_difference(auto, quad) < 1e-7


@pytest.mark.parametrize("process", ["e-nebar-u-dbar", "e-ebar-mu-mubar", "u-ubar-u-ubar"])
@pytest.mark.parametrize("velocity", [(0, 0, 0.4), (0.3, -1.1, 0.2), (0.1, 0, -3)])
def test_me2_is_lorentz_invariant(process, velocity, binary, me2, worst_difference):
    points = plain_momenta(process)
    moved = [text(boosted(parse(point), velocity)) for point in points]
    settings = (LEP2, "beams.polarisation_electron=-0.8", "beams.polarisation_positron=0.3")
    values = [me2(binary(process), sample, *settings) for sample in (points, moved)]
    assert worst_difference(*values) < 1e-9


def test_identical_particles_can_be_exchanged(binary, me2, worst_difference):
    points = plain_momenta("e-ebar-e-ebar")
    swapped = [text([parse(point)[index] for index in (0, 1, 4, 3, 2, 5)]) for point in points]
    values = [me2(binary("e-ebar-e-ebar"), sample, LEP2) for sample in (points, swapped)]
    assert worst_difference(*values) < 1e-9


@pytest.mark.parametrize("electron_mass", [0.51099906e-3, 0.0])
def test_w_pairs_want_a_left_handed_electron(electron_mass, binary, me2):
    points = [
        text(random_point("mu-nmbar-u-dbar", seed, {"e": electron_mass})) for seed in range(8)
    ]

    def total(positron, electron):
        beams = (
            f"beams.polarisation_positron={positron}",
            f"beams.polarisation_electron={electron}",
        )
        return sum(
            me2(binary("mu-nmbar-u-dbar"), points, LEP2, f"masses.e={electron_mass}", *beams)
        )

    assert total(1, -1) > 3 * total(-1, 1) > 1000 * (total(1, 1) + total(-1, -1))


def test_a_massless_electron_is_the_limit_of_a_light_one(binary, me2, worst_difference):
    values = []
    for mass in (0.0, 1e-7):
        points = [text(random_point("e-ebar-mu-mubar", seed, {"e": mass})) for seed in range(4)]
        values.append(me2(binary("e-ebar-mu-mubar"), points, LEP2, f"masses.e={mass}"))
    assert worst_difference(*values) < 1e-11


@pytest.mark.parametrize("pz", [30, -30])
def test_a_neutrino_may_fly_along_a_beam(pz, binary, me2, worst_difference):
    along, beside = (
        text(random_point("ne-nebar-b-bbar", 1, first=(px, 0, pz))) for px in (0, 1e-10)
    )
    values = me2(binary("ne-nebar-b-bbar"), [along, beside], LEP2)
    assert worst_difference(values[:1], values[1:]) < 1e-9
