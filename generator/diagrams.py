"""The Feynman diagrams inside the recursion, as their three propagators."""

from dataclasses import dataclass
from itertools import product

from generator.currents import BosonCurrent, Contraction, Legs, Recursion, complement
from generator.standard_model import GLUON_SINGLET

RESONANT_BOSONS = ("w", "z", "higgs")
_CORRECTIONS = ("loop", "anomalous")


@dataclass(frozen=True, order=True)
class Propagator:
    legs: Legs
    """Outgoing legs alone, or with one beam, or the two beams alone."""
    particle: str
    flavour: str = ""
    resonant: bool = False

    @property
    def is_spacelike(self) -> bool:
        return (1 in self.legs) != (2 in self.legs)

    @property
    def is_outgoing(self) -> bool:
        return self.legs[0] > 2


@dataclass(frozen=True)
class Diagram:
    propagators: tuple[Propagator, ...]
    higgs_on_beam: bool
    """Whether a Higgs couples to the fermion line of a beam, which the electron mass suppresses."""

    def has(self, particle: str) -> bool:
        return any(line.particle == particle for line in self.propagators)


def _boson_line(current: BosonCurrent) -> Propagator:
    line = Propagator(current.legs, current.boson.peak)
    resonant = line.particle in RESONANT_BOSONS and not line.is_spacelike
    return Propagator(line.legs, line.particle, resonant=resonant)


def _fermion_line(contraction: Contraction) -> Propagator:
    legs, fermion = contraction.bra.legs, contraction.bra.fermion
    outgoing_side = complement(legs) if 2 in legs else legs
    return Propagator(outgoing_side, "fermion", fermion.flavour.name, fermion.decays)


def _is_higgs_on_beam(current: BosonCurrent, *far_legs: int) -> bool:
    return current.boson.peak == "higgs" and min((*current.legs, *far_legs)) <= 2


def enumerate_diagrams(recursion: Recursion) -> tuple[Diagram, ...]:
    """Stand-ins, the gluon's singlet part and corrections to a vertex add no diagram."""
    diagrams = []
    for contraction in recursion.contractions:
        for first, second in product(contraction.bra.terms, contraction.ket.terms):
            sources = (first.source, second.source)
            if all(source.boson != GLUON_SINGLET for source in sources):
                lines = (*map(_boson_line, sources), _fermion_line(contraction))
                on_beam = any(_is_higgs_on_beam(s, first.leg, second.leg) for s in sources)
                diagrams.append(Diagram(lines, on_beam))
    for junction in recursion.junctions:
        if junction.vertex.structure not in _CORRECTIONS and all(
            c.boson.peak for c in junction.currents
        ):
            on_beam = any(map(_is_higgs_on_beam, junction.currents))
            diagrams.append(Diagram(tuple(map(_boson_line, junction.currents)), on_beam))
    return tuple(diagrams)


def resonance_histories(diagrams: tuple[Diagram, ...]) -> tuple[tuple[Propagator, ...], ...]:
    """The distinct sets of resonances, small sets first, and in each a mother first."""
    histories = {
        tuple(
            sorted(
                (line for line in diagram.propagators if line.resonant and line.is_outgoing),
                key=lambda line: (-len(line.legs), line),
            )
        )
        for diagram in diagrams
    }
    return tuple(sorted(histories, key=lambda history: (len(history), history)))
