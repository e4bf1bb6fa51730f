"""The Feynman rules, as data. A coupling names the runtime's function that gives its value."""

from dataclasses import dataclass, replace
from typing import Literal

from generator.flavours import Flavour


@dataclass(frozen=True, order=True)
class Boson:
    name: str
    is_vector: bool
    charge: int
    peak: str
    """The physical particle whose pole it has, or "" for the stand-in of a four-point vertex."""
    propagator: str
    swaps_colour: bool = False


@dataclass(frozen=True, order=True)
class Fermion:
    flavour: Flavour
    decays: bool = False
    """A top that can resonate, and so has a width."""


@dataclass(frozen=True)
class Coupling:
    function: str
    arguments: tuple[Fermion, ...] = ()
    runs: bool = False
    """Whether it is taken at the invariant of the boson."""
    needs_mass: bool = False
    """Whether it vanishes when its arguments are massless."""
    sign: int = 1
    ckm: tuple[Flavour, ...] = ()
    """The up and the down quark of the CKM element that multiplies it, if any."""

    def __mul__(self, sign: int) -> "Coupling":
        return replace(self, sign=sign * self.sign)

    def __neg__(self) -> "Coupling":
        return self * -1


@dataclass(frozen=True)
class FermionVertex:
    """outgoing-bar boson (left P_L + right P_R) incoming; the boson comes in."""

    boson: Boson
    outgoing: Fermion
    incoming: Fermion
    left: Coupling | None
    right: Coupling | None


Structure = Literal["vvv", "loop", "anomalous", "vvs", "vss", "sss"]


@dataclass(frozen=True)
class BosonVertex:
    """All three come in. A running coupling is taken at the first one's invariant."""

    structure: Structure
    bosons: tuple[Boson, Boson, Boson]
    coupling: Coupling


@dataclass(frozen=True)
class Rules:
    bosons: tuple[Boson, ...]
    fermion_vertices: tuple[FermionVertex, ...]
    boson_vertices: tuple[BosonVertex, ...]
    massless: frozenset[Flavour]

    def antiparticle(self, boson: Boson) -> Boson:
        if boson.charge == 0:
            return boson
        kind = (boson.is_vector, boson.peak, -boson.charge)
        return next(b for b in self.bosons if (b.is_vector, b.peak, b.charge) == kind)
