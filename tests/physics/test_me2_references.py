import pytest

from tests.physics.references import (
    QUICK_STATES,
    points_by_settings,
    processes_with_points,
    states,
    tolerance,
)


@pytest.mark.parametrize(
    "process", states((*QUICK_STATES, "u-ubar-d-dbar"), processes_with_points())
)
def test_me2_matches_every_reference_point(process, binary, me2, worst_difference):
    for settings, points in points_by_settings(process).items():
        values = me2(binary(process), [point["momenta"] for point in points], *settings)
        for value, point in zip(values, points, strict=True):
            assert worst_difference([value], [point["me2"]]) < tolerance(point), settings


@pytest.mark.parametrize(
    "process",
    [
        "e-nebar-u-dbar",
        *(
            pytest.param(name, marks=pytest.mark.all_states)
            for name in ("mu-nmbar-u-dbar", "u-ubar-d-dbar", "e-ebar-mu-mubar")
        ),
    ],
)
def test_a_massless_build_matches_too(process, binary, me2, worst_difference):
    path = binary(process, massless=("u", "d", "mu"))
    groups = [item for item in points_by_settings(process).items() if "masses.u=0" in item[0]]
    assert groups
    for settings, points in groups:
        values = me2(path, [point["momenta"] for point in points], *settings)
        for value, point in zip(values, points, strict=True):
            assert worst_difference([value], [point["me2"]]) < tolerance(point)


def test_a_massless_build_refuses_a_mass(binary, execute):
    path = binary("e-nebar-u-dbar", massless=("u", "d", "mu"))
    done = execute(path, "run", settings=["masses.u=0.005"])
    assert done.returncode == 2
    assert "MASSLESS" in done.stderr
