import math

import pytest

from generator.names import parse_process
from tests.physics.references import CROSS_SECTIONS, states

LEP2 = "model.preset=lep2"
PAPER = CROSS_SECTIONS["paper-run"]


def pull(first, second):
    difference = first["sigma_pb"] - second["sigma_pb"]
    return difference / math.hypot(first["error_pb"], second["error_pb"])


@pytest.mark.parametrize("name", CROSS_SECTIONS)
def test_the_reference_cross_sections(name, binary, run_json, record_property):
    entry = CROSS_SECTIONS[name]
    result = run_json(binary(entry["process"]), "run", settings=entry["set"], cuts=entry["cuts"])
    record_property("result", (result["sigma_pb"], result["error_pb"], pull(result, entry)))
    assert result["error_pb"] <= 1e-3 * result["sigma_pb"]
    assert abs(pull(result, entry)) < 3.5
    assert result["rescued_points"] < 0.01 * result["points"]


def assert_reaches_half_a_percent(result):
    assert 0 < result["error_pb"] <= 5e-3 * result["sigma_pb"] < math.inf
    assert result["points"] < 5e6


@pytest.mark.parametrize("process", states())
def test_every_state_integrates_without_cuts(process, binary, run_json, record_property):
    has_top = any(flavour.name == "t" for flavour in parse_process(process).final_state)
    settings = [f"beams.sqrt_s={1000 if has_top else 200}", "isr.mode=collinear"]
    result = run_json(binary(process), "run", settings=[*settings, "integration.accuracy=5e-3"])
    record_property("result", (result["points"], result["deviation_per_point"]))
    assert_reaches_half_a_percent(result)


def test_a_narrow_higgs_scales_with_its_inverse_width(binary, run_json):
    def run(*settings):
        common = ("beams.sqrt_s=240", "isr.mode=collinear", "integration.accuracy=1e-3")
        return run_json(binary("ne-nebar-b-bbar"), "run", settings=[*common, *settings])

    background = run("model.higgs=false")["sigma_pb"]
    wide, narrow = run("model.width_h=4e-3"), run("model.width_h=4e-6")
    assert_reaches_half_a_percent(wide)
    assert_reaches_half_a_percent(narrow)
    ratio = (narrow["sigma_pb"] - background) / (wide["sigma_pb"] - background)
    assert ratio == pytest.approx(1000, rel=0.01)


def test_one_seed_gives_the_same_digits_on_any_number_of_threads(binary, run_json):
    def digits(threads, seed):
        settings = [*PAPER["set"], f"integration.threads={threads}", f"integration.seed={seed}"]
        result = run_json(binary(PAPER["process"]), "run", settings=settings)
        return result["sigma_pb"], result["error_pb"], result["points"]

    assert digits(1, 7) == digits(2, 7) == digits(5, 7) != digits(2, 8)


@pytest.mark.parametrize("points", [1, 37, 1000, 100_003])
def test_a_run_takes_exactly_the_points_asked_for(points, binary, run_json):
    result = run_json(binary("mu-nmbar-u-dbar"), "run", settings=[f"integration.points={points}"])
    assert result["points"] == points


def test_quasi_random_and_independent_points_agree(binary, run_json):
    settings = [*PAPER["set"], "integration.points=400000"]
    sobol, plain = (
        run_json(
            binary(PAPER["process"]),
            "run",
            settings=[*settings, f"integration.quasi_random={flag}"],
        )
        for flag in ("true", "false")
    )
    assert abs(pull(sobol, plain)) < 3.5
    assert sobol["error_pb"] < plain["error_pb"]


@pytest.mark.parametrize("arithmetic", ["double", "quad", "50"])
def test_a_whole_run_is_the_same_in_any_arithmetic(arithmetic, binary, run_json):
    def sigma(name):
        settings = [LEP2, "integration.points=64", f"integration.arithmetic={name}"]
        return run_json(binary("e-ebar-mu-mubar"), "run", settings=settings)["sigma_pb"]

    assert sigma(arithmetic) == pytest.approx(sigma("auto"), rel=1e-9)


def test_the_floor_of_the_isr_scale_hardly_matters(binary, run_json, record_property):
    low, high = (
        run_json(
            binary(PAPER["process"]),
            "run",
            settings=[*PAPER["set"], f"isr.t_min={floor}", "integration.accuracy=3e-4"],
        )["sigma_pb"]
        for floor in (50, 200)
    )
    record_property("difference", high / low - 1)
    assert low != high
    assert abs(high / low - 1) < 2e-3


@pytest.mark.parametrize("scale", ["s", "t"])
def test_photon_pt_leaves_the_total_nearly_unchanged(scale, binary, run_json):
    # Only two hard photons at large angles change s-hat.
    collinear, with_pt = (
        run_json(
            binary(PAPER["process"]),
            "run",
            settings=[*PAPER["set"], f"isr.mode={mode}", f"isr.scale={scale}"],
        )
        for mode in ("collinear", "pt")
    )
    assert abs(pull(collinear, with_pt)) < 3.5


def test_a_mass_cut_and_its_complement_add_up(binary, run_json):
    def run(*cuts):
        return run_json(binary("e-nebar-u-dbar"), "run", settings=PAPER["set"], cuts=cuts)

    below, above = run("mass(3,5,6) < 140"), run("mass(3,5,6) > 140")
    total = {
        "sigma_pb": below["sigma_pb"] + above["sigma_pb"],
        "error_pb": math.hypot(below["error_pb"], above["error_pb"]),
    }
    assert abs(pull(total, run())) < 3.5


def test_cuts_in_cpp_see_the_laboratory_and_both_photons(binary, run_json, cards):
    process = "mu-nmbar-u-dbar"
    settings = ["isr.mode=pt", "beams.energy_positron=80", "beams.energy_electron=125"]
    in_cpp = run_json(
        binary(process, cuts=cards.parent / "user_cuts.cpp"), "run", settings=settings
    )
    cuts = ["abs(cos(1,3)) < 0.9", "photon_pt(1) < 2", "photon_pt(2) < 2"]
    in_card = run_json(binary(process), "run", settings=settings, cuts=cuts)
    assert abs(pull(in_cpp, in_card)) < 3.5
    assert pull(in_cpp, run_json(binary(process), "run", settings=settings)) < -20
