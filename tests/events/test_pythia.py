"""The real Pythia showers and hadronises our events, with the settings that the manual gives."""

import os
import re

import pytest
import pythia8mc

import caliburn
from tests.events.reading import mass_of
from tests.events.samples import SAMPLES
from tests.manual.pages import blocks

EVENTS = int(os.environ.get("SHOWERED_EVENTS", "400"))

# By quark, the mass in GeV below which a string cannot break into two hadrons.
LIGHTEST_STRING = {1: 1.0, 2: 1.0, 5: 10.6}
PYTHIAS_MOMENTUM_TOLERANCE = 1e-4


def pythia_for(path, has_spread=False):
    always, for_spread = (b.text for b in blocks("events.md", "Showering with Pythia 8"))
    settings = (always + for_spread if has_spread else always).splitlines()
    printed = caliburn.pythia_settings(path)
    assert {*settings, printed[1]} >= {*printed}, "the manual gives all that is printed"
    pythia = pythia8mc.Pythia("", False)
    for line in [*settings, *(f"Next:numberShow{x} = 0" for x in ("LHA", "Process", "Event"))]:
        assert pythia.readString(line), line
    pythia.settings.word("Beams:LHEF", str(path))
    assert pythia.init()
    return pythia


def has_too_light_string(fermions):
    return any(
        mass_of(quark["p"] + antiquark["p"]) < LIGHTEST_STRING[quark["id"]]
        for quark in fermions[fermions["colour"] > 0]
        for antiquark in fermions[fermions["anti"] == quark["colour"]]
    )


def final_energy(event):
    particles = (event[index] for index in range(event.size()))
    return sum(particle.e() for particle in particles if particle.isFinal())


@pytest.mark.parametrize("name", SAMPLES)
def test_pythia_rejects_no_event_for_format_momentum_or_colour(name, generated, sample, capfd):
    has_spread = name == "beams"
    pythia, events = pythia_for(generated(name)[1], has_spread), sample(name)
    lost = 0
    for index in range(EVENTS):
        if not pythia.next():
            assert has_too_light_string(events.fermions[index])
            lost += 1
            continue
        # A skipped event would put Pythia ahead of the file.
        process, last = pythia.process, events.fermions[index, -1]
        lines = (process[line] for line in range(process.size()))
        (ours,) = [line for line in lines if line.id() == last["id"] and line.status() == 23]
        assert ours.e() == pytest.approx(last["p"][3], rel=1e-6, abs=1e-6)
        assert pythia.infoPython().weight() == pytest.approx(events.weight[index], rel=1e-12)
        if has_spread:  # The settings for a spread loosen Pythia's own check.
            beams = events.particles["p"][index, :2, 3].sum()
            assert abs(final_energy(pythia.event) / beams - 1) < PYTHIAS_MOMENTUM_TOLERANCE

    info = pythia.infoPython()
    assert (info.nTried(), info.nAccepted()) == (EVENTS, EVENTS - lost)
    sigma_pb = events.weight[:EVENTS].mean() * (1 - lost / EVENTS)
    assert info.sigmaGen() * 1e9 == pytest.approx(sigma_pb, rel=1e-3 if lost else 1e-9)
    pythia.stat()
    _, table, messages = capfd.readouterr().out.partition("Error and Warning Messages Statistics")
    assert table
    print(f"{name}: {lost} of {EVENTS} had a string too light to hadronise\n{messages}")
    assert not re.search("Error in (Process|LHA|BeamRemnants|ColourTracing|ColConfig)", messages)
