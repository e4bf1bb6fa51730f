"""Showered events in one shape, whether from our HepMC3 file or from a user's own Pythia."""

from dataclasses import dataclass

import numpy as np
import pyhepmc
import pythia8mc

import caliburn


@dataclass
class Record:
    number: int
    """In the Les Houches file, from 0."""
    pid: np.ndarray
    final: np.ndarray
    mother: np.ndarray
    """The index of the first one; -1 for a beam."""
    p: np.ndarray
    """px, py, pz, E."""

    def last_copy(self, index):
        while len(copies := np.flatnonzero((self.mother == index) & (self.pid == self.pid[index]))):
            index = copies[0]
        return index

    def nearest(self, pid, momentum):
        """The first particle of that kind with the momentum of a line of the file."""
        distance = np.abs(self.p - momentum).sum(axis=1) + np.where(self.pid == pid, 0, np.inf)
        return int(np.argmin(distance))


def by_caliburn(path, settings=()):
    target = path.with_suffix(".hepmc")
    caliburn.shower(path, target, settings=settings, threads=1)
    with pyhepmc.open(target) as file:
        for event in file:
            lines = event.numpy.particles
            mother = [p.parents[0].id - 1 if p.parents else -1 for p in event.particles]
            p = np.column_stack([lines.px, lines.py, lines.pz, lines.e])
            yield Record(event.event_number - 1, lines.pid, lines.status == 1, np.array(mother), p)


def own_pythia(lines):
    pythia = pythia8mc.Pythia("", False)
    for line in [*lines, "Print:quiet = on"]:
        assert pythia.readString(line), line
    assert pythia.init()
    return pythia


def by_own_pythia(path, settings=()):
    pythia = own_pythia([*caliburn.pythia_settings(path), *settings])
    for number in range(path.read_text().count("<event>")):
        if pythia.next():
            lines = [pythia.event[index] for index in range(1, pythia.event.size())]
            columns = [(p.id(), p.isFinal(), p.mother1() - 1) for p in lines]
            pid, final, mother = np.array(columns).T
            p = np.array([(p.px(), p.py(), p.pz(), p.e()) for p in lines])
            yield Record(number, pid, final == 1, mother, p)
