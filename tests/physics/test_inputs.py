"""The presets are consistent, and a card's own values keep their meaning."""

import json

import pytest

MASSLESS = [f"masses.{name}=0" for name in ("e", "mu", "tau", "u", "d", "c", "s", "b")]
HIGGS_WINDOW = ["124.9 < mass(5,6) < 125.36"]


@pytest.fixture
def model(binary, run_json):
    def resolved(*settings):
        return run_json(binary("mu-nmbar-u-dbar"), "info", settings=settings)["settings"]["model"]

    return resolved


def test_the_default_masses_are_poles_and_the_widths_follow_the_model(model):
    born = model(*MASSLESS)
    assert (born["mass_w"], born["mass_z"]) == pytest.approx((80.33402, 91.15377), abs=1e-5)
    assert (born["width_w"], born["width_z"]) == pytest.approx((2.04157, 2.44028), abs=1e-5)
    improved = model(*MASSLESS, "model.order=improved")
    assert improved["width_w"] / born["width_w"] == pytest.approx(1.0250404, abs=1e-7)
    assert model(*MASSLESS, "model.mass_w=81")["width_w"] == pytest.approx(
        born["width_w"] * (81 / born["mass_w"]) ** 3
    )


def test_given_values_are_converted_on_request_only_and_only_once(
    model, binary, run_json, tmp_path
):
    given = ["model.mass_w=80.3625", "model.width_w=2.14"]
    assert (model(*given)["mass_w"], model(*given)["width_w"]) == (80.3625, 2.14)
    converted = model(*given, "model.mass_definition=running-width")
    assert (converted["mass_w"], converted["width_w"]) == pytest.approx((80.33402, 2.139242))
    assert converted["mass_z"] == model()["mass_z"]
    assert model(given[0], "model.mass_definition=running-width") == model()
    (tmp_path / "card.json").write_text(json.dumps({"model": converted}))
    again = run_json(binary("mu-nmbar-u-dbar"), "info", "card.json")
    assert again["settings"]["model"] == converted


@pytest.mark.parametrize(("sqrt_s", "right"), [(189, 0.599), (161, 0.1172)])
def test_the_first_w_pair_number_is_right_and_has_no_warning(binary, run_json, sqrt_s, right):
    settings = [f"beams.sqrt_s={sqrt_s}", "isr.mode=collinear"]
    result = run_json(binary("mu-nmbar-u-dbar"), "run", settings=settings)
    assert result["sigma_pb"] == pytest.approx(right, rel=0.005)
    assert result["warnings"] == []


def test_the_higgs_has_the_standard_branching_ratios(binary, run_json):
    def sigma(process, *settings, cuts=HIGGS_WINDOW):
        settings = ["beams.sqrt_s=240", *settings]
        return run_json(binary(process), "run", settings=settings, cuts=cuts)["sigma_pb"]

    to_b, to_tau = (
        sigma(process) - sigma(process, "model.higgs=false")
        for process in ("mu-mubar-b-bbar", "mu-mubar-tau-taubar")
    )
    assert to_b / to_tau == pytest.approx(58.2 / 6.27, rel=0.005)


def test_a_given_alpha_sets_every_vertex(binary, run_json):
    def sigma(alpha):
        settings = ["beams.sqrt_s=5", f"model.alpha={alpha}", "integration.points=20000"]
        return run_json(binary("mu-mubar-tau-taubar"), "run", settings=settings)["sigma_pb"]

    assert sigma(0.008) / sigma(0.004) == pytest.approx(16, rel=1e-3)
