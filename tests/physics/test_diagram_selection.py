"""A selection of diagrams holds in amplitudes, channels, checks and events."""

import numpy as np
import pytest

import caliburn
from tests.physics.references import plain_momenta

LEP2 = "model.preset=lep2"


@pytest.mark.parametrize(
    ("process", "selection", "count"),
    [
        ("e-nebar-u-dbar", "cc03", 3),
        ("e-nebar-u-dbar", "t-channel", 14),
        ("e-nebar-u-dbar", "W(3,4) W(5,6)", 4),
        ("mu-mubar-b-bbar", "nc02", 2),
        ("u-ubar-u-ubar", "nc02", 4),
        ("mu-mubar-b-bbar", "Z(1,2) Z(3,4) H(5,6)", 1),
        ("mu-mubar-b-bbar", "z(3,4,5,6), Z(4,3), higgs(5,6)", 1),
        ("u-ubar-u-ubar", "Z(1,2) Z(3,4) H(5,6)", 4),
        ("e-ebar-mu-mubar", "t-channel", 58),
        ("e-ebar-e-ebar", "t-channel", 232),
    ],
)
def test_the_number_of_diagrams(binary, run_json, process, selection, count):
    whole = run_json(binary(process), "info")
    part = run_json(binary(process), "info", settings=[f"model.diagrams={selection}"])
    assert part["diagrams"] == count
    assert len(part["channels"]) < len(whole["channels"])


def test_cc03_is_the_same_for_electrons_and_muons(binary, me2, worst_difference):
    points = plain_momenta("e-nebar-u-dbar")
    settings = [LEP2, "model.diagrams=cc03", "masses.mu=0.51099906e-3"]
    values = [me2(binary(p), points, *settings) for p in ("e-nebar-u-dbar", "mu-nmbar-u-dbar")]
    assert worst_difference(*values) < 1e-9


@pytest.mark.parametrize("process", ["e-nebar-u-dbar", "e-ebar-e-ebar"])
@pytest.mark.parametrize("selection", ["t-channel", "all"])
@pytest.mark.parametrize("scheme", ["complex-mass", "fixed-width"])
def test_the_ward_identity_holds(binary, me2, worst_difference, process, selection, scheme):
    settings = [LEP2, f"model.diagrams={selection}", f"model.scheme={scheme}"]
    settings.append("integration.arithmetic=50")
    points = plain_momenta(process)[:4]
    values = [me2(binary(process), points, *settings, f"model.photon_gauge={g}") for g in (0, 1)]
    assert worst_difference(*values) < 1e-20


def test_no_diagram_is_refused(binary, execute):
    done = execute(binary("mu-nmbar-u-dbar"), "run", settings=["model.diagrams=nc02"])
    assert done.returncode == 2
    assert '"nc02" leaves no diagram of mu-nmbar-u-dbar' in done.stderr


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("cc3", 'did you mean "cc03"'),
        ("Y(3,4)", 'unknown propagator "Y"'),
        ("Z(3,3)", "distinct particles"),
        ("Z(3,4,5)", "a boson comes from two particles"),
        ("Z(3,4) H", '"H" is no propagator'),
    ],
)
def test_a_bad_selection_is_refused(binary, execute, text, message):
    done = execute(binary("mu-nmbar-u-dbar"), "run", settings=[f"model.diagrams={text}"])
    assert done.returncode == 2
    assert message in done.stderr


def test_only_selected_photons_can_diverge(binary, execute):
    settings = ["masses.e=0", "integration.points=2000"]
    assert "diverges" in execute(binary("e-nebar-u-dbar"), "run", settings=settings).stderr
    done = execute(binary("e-nebar-u-dbar"), "run", settings=[*settings, "model.diagrams=cc03"])
    assert (done.returncode, done.stderr) == (0, "")


@pytest.mark.parametrize(
    ("process", "selection", "resonances"),
    [("e-nebar-u-dbar", "cc03", [-24, 24]), ("mu-mubar-b-bbar", "Z(3,4) H(5,6)", [23, 25])],
)
def test_events_have_the_selected_resonances(process, selection, resonances):
    settings = {"beams.sqrt_s": 240, "model.diagrams": selection, "integration.accuracy": 0.01}
    (batch,) = caliburn.events(process, count=2000, settings=settings)
    assert (batch.size == 8).all()
    assert (np.sort(batch.particles["pdg_id"][:, 2:4]) == resonances).all()
