"""Pythia, set up to shower one given event at a time."""

import os
import sys
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from tempfile import TemporaryFile
from typing import IO, Any

from caliburn.errors import InputError
from caliburn.showering.feed import HIGGS, INCOMING, TAU, HardEvent, Header
from caliburn.showering.installation import own_data, pythia_module
from caliburn.showering.settings import TAU_SPINS_FROM_THE_MOTHER

_STDOUT = 1
_UNIT_WEIGHTS = 3
"""The Les Houches strategy under which Pythia takes every event; the true weights go past it."""
_OUR_OWN_EVENTS = "Beams:frameType = 5"


@contextmanager
def _captured_stdout() -> Iterator[IO[bytes]]:
    sys.stdout.flush()
    stdout = os.dup(_STDOUT)
    with TemporaryFile() as printed:
        os.dup2(printed.fileno(), _STDOUT)
        try:
            yield printed
        finally:
            os.dup2(stdout, _STDOUT)
            os.close(stdout)


def _started(settings: Sequence[str], source: Any = None) -> Any:
    module = pythia_module()
    with own_data(), _captured_stdout() as printed:
        pythia = module.Pythia("", False)
        for line in ["Print:quiet = on", *settings]:
            if not pythia.readString(line):
                raise InputError(f'Pythia does not take the setting "{line}"')
        if source is not None:
            pythia.setLHAupPtr(source)
        if not pythia.init():
            printed.seek(0)
            message = " ".join(printed.read().decode(errors="replace").split())
            raise InputError(f"Pythia cannot start with these beams and settings: {message}")
    return pythia


def _event_source(header: Header) -> Any:
    base: Any = pythia_module().LHAup

    class Source(base):  # type: ignore[misc]
        """Hands Pythia whatever event was last set."""

        def setInit(self) -> bool:  # noqa: N802
            return True

        def setEvent(self, _process: int = 0) -> bool:  # noqa: N802
            return True

    source = Source(_UNIT_WEIGHTS)
    source.setBeamA(header.beam_ids[0], header.beam_energies[0])
    source.setBeamB(header.beam_ids[1], header.beam_energies[1])
    source.addProcess(1, 1.0, 0.0, 1.0)
    return source


def _higgs_taus(record: Any) -> Iterator[Any]:
    for particle in map(record.at, range(record.size())):
        is_decayed_tau = particle.idAbs() == TAU and particle.statusHepMC() == 2
        if is_decayed_tau and record[record[particle.iTopCopyId()].mother1()].id() == HIGGS:
            yield particle


class Pythia:
    def __init__(self, header: Header, settings: Sequence[str]) -> None:
        self._source = _event_source(header)
        self._shower = _started([*settings, _OUR_OWN_EVENTS], self._source)
        # Two helicities cannot hold the transverse correlation of a Higgs' taus. Pythia can, but
        # only in the mode that ignores the spins of all pairs, so a second one decays these again.
        self._higgs = _started([*settings, "ProcessLevel:all = off", TAU_SPINS_FROM_THE_MOTHER])

    def seed(self, seed: int) -> None:
        largest = 900_000_000  # Of Pythia's seeds.
        self._shower.rndm.init(1 + seed % largest)
        self._higgs.rndm.init(1 + seed // largest % largest)

    def shower(self, event: HardEvent) -> Any:
        """Returns Pythia's record, which lasts until the next call; None if Pythia gives up."""
        if len(event.with_status(INCOMING)) != 2:
            return None
        self._source.setProcess(1, 1.0, event.scale, *event.alphas)
        for line in event.lines:
            self._source.addParticle(*line)
        if not self._shower.next():
            return None
        record = self._shower.event
        if event.taus(from_higgs=True) and next(_higgs_taus(record), None) is not None:
            return self._with_higgs_taus()
        return record

    def _with_higgs_taus(self) -> Any:
        record = self._higgs.event
        record.assign(self._shower.event)
        # Undoing a decay moves the later entries, so each search starts anew.
        while (tau := next(_higgs_taus(record), None)) is not None:
            if not tau.undoDecay():
                return None
        return record if self._higgs.moreDecays() else None
