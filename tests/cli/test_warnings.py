"""A good-looking wrong answer gets a warning, and its cure makes the warning go."""

import pytest

ROUGH = ["integration.points=20000"]
CENTRAL = "abs(cos(2,3)) < 0.9"


@pytest.mark.parametrize(
    ("process", "settings", "cuts", "warning", "cure"),
    [
        ("e-nebar-u-dbar", [], [], "fixed alpha", "--set=model.scheme=running"),
        ("e-nebar-u-dbar", [], [], "fixed alpha", f"--cut={CENTRAL}"),
        (
            "mu-mubar-tau-taubar",
            ["beams.sqrt_s=10.58"],
            [],
            'use model.scheme = "running"',
            "--set=model.alpha=0.0072973",
        ),
        (
            "mu-nmbar-u-dbar",
            ["model.width_w=2.14"],
            [],
            "W add up to 0.9538 with model.width_w = 2.14, so the result is about 9% too low",
            "--set=model.width_w=2.0413",
        ),
        (
            "mu-mubar-b-bbar",
            ["model.preset=lep2", "model.diagrams=nc02"],
            [],
            "branching ratios of the Z",
            "--set=model.preset=pdg",
        ),
        (
            "ne-nebar-b-bbar",
            ["beams.sqrt_s=240", "yukawa.b=2.79"],
            [],
            "branching ratios of the Higgs",
            "--set=model.width_h=3.63e-3",
        ),
        (
            "e-ebar-mu-mubar",
            ["beams.sqrt_s=240", "isr.mode=pt", "integration.points=100000"],
            ["abs(cos(1,3)) < 0.985", "abs(cos(1,4)) < 0.985", "mass(3,4) > 10", "mass(5,6) > 10"],
            'use isr.mode = "recoil"',
            "--set=isr.mode=recoil",
        ),
        (
            "e-ebar-mu-mubar",
            ["beams.sqrt_s=240", "isr.mode=pt", "model.scheme=running"],
            ["all abs(cos(1,e|ebar)) > 0.9999", "mass(5,6) > 3"],
            "deflects out of the cuts",
            "--set=isr.mode=recoil",
        ),
        (
            "e-nebar-u-dbar",
            ["model.scheme=running", "model.diagrams=W(5,6)"],
            [],
            "not gauge invariant",
            "--set=model.diagrams=t-channel",
        ),
        (
            "e-nebar-u-dbar",
            ["model.scheme=running", "beams.sqrt_s=3000"],
            [CENTRAL],
            "3000 GeV is far above LEP energies",
            "--set=model.scheme=complex-mass",
        ),
        (
            "e-nebar-u-dbar",
            ["integration.points=50"],
            [CENTRAL],
            "a few weights dominate the error",
            "--set=integration.points=20000",
        ),
        (
            "e-ebar-u-ubar",
            ["model.scheme=running"],
            [],
            "two-photon fusion makes the quark pair (5,6) at hadronic masses",
            "--cut=mass(5,6) > 5",
        ),
        (
            "mu-nmbar-u-dbar",
            ["masses.u=100", "beams.sqrt_s=500"],
            [],
            "(3,4,6) can come from the decay of a u",
            "--cut=mass(3,4,6) > 110",
        ),
    ],
    ids=[
        *("alpha by scheme", "alpha by cut", "timelike alpha", "W width", "Z width", "Higgs width"),
        *("photon pt", "veto", "selection", "running", "few weights", "hadrons", "decay"),
    ],
)
def test_a_warning_and_its_cure(binary, run_json, process, settings, cuts, warning, cure):
    command = [binary(process), "run", *(f"--set={setting}" for setting in ROUGH + settings)]
    assert any(warning in text for text in run_json(*command, cuts=cuts)["warnings"])
    assert run_json(*command, cure, cuts=cuts)["warnings"] == []


def test_a_card_that_sets_nothing_gets_a_warning(program, tmp_path):
    (tmp_path / "run.toml").write_text("# beams.sqrt_s = 240\n")
    assert "sets nothing" in program("run", "run.toml", "--set=integration.points=1000").stderr


def test_a_histogram_of_a_constant_gets_a_warning(program):
    def warnings(*words):
        return str(program.result("--histogram=sqrt_shat:10:0:250", *words)["warnings"])

    assert "is always 200" in warnings()
    assert "is always" not in warnings("--set=isr.mode=collinear")
