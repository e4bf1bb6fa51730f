"""The real Pythia showers and hadronises our events, with the settings that the manual gives."""

import re

import pytest
import pythia8mc

from caliburn.locations import SOURCE_ROOT
from tests.events.samples import SAMPLES, SCALE

EVENTS = 500 * SCALE


def pythia_for(path, has_spread=False):
    manual = (SOURCE_ROOT / "docs" / "events.md").read_text()
    always, for_spread = re.findall(r"```ini\n(.*?)```", manual, re.DOTALL)
    settings = (always + for_spread if has_spread else always).splitlines()
    pythia = pythia8mc.Pythia("", False)
    for line in [*settings, "Print:quiet = on", "Print:errors = on"]:
        assert pythia.readString(line), line
    pythia.settings.word("Beams:LHEF", str(path))
    assert pythia.init()
    return pythia


def energy_of(event):
    return sum(particle.e() for particle in event if particle.isFinal())


@pytest.mark.parametrize("name", SAMPLES)
def test_pythia_accepts_every_event(name, generated, sample, capfd):
    pythia, events = pythia_for(generated(name)[1], has_spread=name == "beams"), sample(name)
    beam_energy = events.particles["p"][:, :2, 3].sum(axis=1)
    for index in range(EVENTS):
        assert pythia.next()
        # A skipped event would put Pythia ahead of the file.
        process = pythia.process
        last = events.fermions[index, -1]
        (ours,) = [p for p in process if p.id() == last["id"] and p.status() == 23]
        assert ours.e() == pytest.approx(last["p"][3], rel=1e-6, abs=1e-6)
        assert energy_of(pythia.event) == pytest.approx(beam_energy[index], rel=1e-6)
        assert pythia.infoPython().weight() == pytest.approx(events.weight[index], rel=1e-12)

    info = pythia.infoPython()
    assert info.nTried() == info.nAccepted() == EVENTS
    assert info.sigmaGen() * 1e9 == pytest.approx(events.weight[:EVENTS].mean(), rel=1e-9)
    assert not any(p.isFinal() and (p.col() or p.acol()) for p in pythia.event)
    assert "Abort" not in capfd.readouterr().out
