"""The settings of Pythia that a file needs, judged by its first events."""

import os
import warnings
from collections.abc import Sequence

from caliburn.files import PathLike
from caliburn.showering.feed import ELECTRON, INCOMING, OUTGOING, HardEvent, Header

EVENTS_TO_JUDGE_BY = 2000

TAU_SPINS_FROM_THE_FILE = "TauDecays:externalMode = 0"
"""By default Pythia ignores the spins of a tau pair, and takes one without a mother for a Z's."""
TAU_SPINS_FROM_THE_MOTHER = "TauDecays:externalMode = 1"

_ALWAYS = (
    # The beams arrive with their full energy, and their photons are in the file.
    "PDF:lepton = off",
    "PartonLevel:ISR = off",
    "LesHouches:matchInOut = off",
    # Those photons are real, so they may not turn into pairs.
    "TimeShower:QEDshowerByGamma = off",
)
# A beam that keeps its full energy cannot take a recoil, so its partner would never radiate.
_FINAL_STATE_RECOIL = "TimeShower:allowBeamRecoil = off"
# Pythia holds each event against the nominal beams, from which it can differ by all their energy.
_MOVED_BEAMS = ("Check:epTolErr = 4", "Check:epTolWarn = 4")
_PYTHIAS_SILENT_TOLERANCE = 1e-6


def _has_moved_beams(header: Header, event: HardEvent) -> bool:
    beams = event.with_status(INCOMING)
    nominal = sum(header.beam_energies)
    shift = sum(abs(b.e - e) for b, e in zip(beams, header.beam_energies, strict=False))
    shift += sum(abs(beam.px) + abs(beam.py) for beam in beams)
    return shift > _PYTHIAS_SILENT_TOLERANCE * nominal


def _for_beams(header: Header, events: Sequence[HardEvent]) -> list[str]:
    moved = any(_has_moved_beams(header, event) for event in events)
    return [*_ALWAYS, *(_MOVED_BEAMS if moved else ())]


def shower_settings(header: Header, events: Sequence[HardEvent]) -> list[str]:
    """For our own shower, which supplies the scales and decays a Higgs' taus apart."""
    return [*_for_beams(header, events), _FINAL_STATE_RECOIL, TAU_SPINS_FROM_THE_FILE]


def _for_electrons(events: Sequence[HardEvent]) -> list[str]:
    if events and all(event.has_scales for event in events):
        return [_FINAL_STATE_RECOIL, "Beams:setProductionScalesFromLHEF = on"]
    outgoing = (line for event in events for line in event.with_status(OUTGOING))
    if not any(abs(line.pdg_id) == ELECTRON and line.start_scale >= 0 for line in outgoing):
        return [_FINAL_STATE_RECOIL]
    warnings.warn(
        "this file has no <scales> to keep forward electrons forward, so with these settings an "
        "electron that comes from no resonance does not radiate; caliburn shower -o lets it",
        stacklevel=2,
    )
    return []


def _for_taus(events: Sequence[HardEvent]) -> str:
    higgs = sum(bool(event.taus(from_higgs=True)) for event in events)
    other = sum(len(event.taus(from_higgs=False)) > 1 for event in events)
    if higgs and other:
        loss = (
            f"the {other / (higgs + other):.1%} of them that come from no Higgs lose their spins"
            if higgs > other
            else f"the {higgs / (higgs + other):.1%} of them that come from a Higgs lose their "
            "transverse spin correlation"
        )
        warnings.warn(
            f"no setting of Pythia suits all tau pairs of this file: {loss}; "
            "caliburn shower -o treats each pair as it needs",
            stacklevel=2,
        )
    return TAU_SPINS_FROM_THE_MOTHER if higgs > other else TAU_SPINS_FROM_THE_FILE


def own_pythia_settings(source: PathLike, header: Header, events: Sequence[HardEvent]) -> list[str]:
    """For a Pythia that reads the file itself."""
    path = os.fspath(source)
    if path.split() != [path]:
        warnings.warn(
            "Pythia reads a setting only up to its first blank; rename the file, or give its name "
            'with settings.word("Beams:LHEF", name)',
            stacklevel=2,
        )
    reading = ["Beams:frameType = 4", f"Beams:LHEF = {path}"]
    return [*reading, *_for_beams(header, events), *_for_electrons(events), _for_taus(events)]
