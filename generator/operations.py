"""The steps of the emitted code. Each is one call of a runtime kernel, and knows its inputs."""

from dataclasses import dataclass
from typing import Literal

from generator.currents import ColourLinks, Legs
from generator.rules import Boson, Coupling, Fermion, Structure

Chirality = Literal["left", "right"]
Spin = Literal["left", "right", "both"]
CHIRALITIES: tuple[Chirality, ...] = ("left", "right")


def opposite(chirality: Chirality) -> Chirality:
    return "right" if chirality == "left" else "left"


@dataclass(frozen=True)
class External:
    """A massive leg with both spin states, or a massless one with the half that `spin` names."""

    name: str
    leg: int
    spin: Spin

    @property
    def states(self) -> int:
        return 2 if self.spin == "both" else 1

    def has(self, half: Chirality) -> bool:
        return self.spin in (half, "both")


@dataclass(frozen=True)
class PairCurrent:
    name: str
    boson: Boson
    bra: External
    ket: External
    left: Coupling | None
    right: Coupling | None
    gauge_axis: int
    """The beam along which a massless current has its gauge part removed, or 0."""

    @property
    def legs(self) -> Legs:
        return tuple(sorted((self.bra.leg, self.ket.leg)))

    @property
    def states(self) -> int:
        return self.bra.states * self.ket.states


@dataclass(frozen=True)
class Field:
    """The vector currents of one pair, times their couplings to one vertex."""

    name: str
    sources: tuple[tuple[Coupling, PairCurrent], ...]

    @property
    def legs(self) -> Legs:
        return self.sources[0][1].legs

    @property
    def states(self) -> int:
        return self.sources[0][1].states


@dataclass(frozen=True)
class Term:
    """A leg absorbs a pair's vector field, one of its scalars, or both."""

    sign: int
    leg: External
    field: Field | None = None
    scalar: PairCurrent | None = None
    coupling: Coupling | None = None
    """Of the scalar; a field holds its own."""

    @property
    def bosons(self) -> tuple[Field | PairCurrent, ...]:
        return tuple(boson for boson in (self.field, self.scalar) if boson)


@dataclass(frozen=True)
class Half:
    """One chiral half of a three-leg current, before its propagator."""

    name: str
    chirality: Chirality
    terms: tuple[Term, ...]
    is_stored: bool = True
    """False for a single term that is worked out together with its propagator."""

    @property
    def states(self) -> int:
        return self.terms[0].leg.states * self.terms[0].bosons[0].states


@dataclass(frozen=True)
class FermionPropagator:
    name: str
    fermion: Fermion
    legs: Legs


@dataclass(frozen=True)
class Propagated:
    """The halves of a current that a contraction needs, after its propagator."""

    name: str
    propagator: FermionPropagator
    is_massive: bool
    sources: tuple[Half, ...]
    wanted: tuple[Chirality, ...]

    def source(self, chirality: Chirality) -> Half | None:
        return next((half for half in self.sources if half.chirality == chirality), None)


@dataclass(frozen=True)
class Contract:
    sign: int
    flow: ColourLinks
    legs: Legs
    """Those of the bra side."""
    kept: tuple[Half, ...]
    moved: Propagated
    moves_ket: bool


@dataclass(frozen=True)
class Join:
    sign: int
    flow: ColourLinks
    structure: Structure
    currents: tuple[Field | PairCurrent, ...]
    coupling: Coupling | None
    scalar_vertex: "Join | None" = None
    """A vvs vertex of the same two vectors, which a vvv one adds in passing."""


@dataclass(frozen=True)
class ThreeWay:
    """The vvs vertices with the scalar from each pair in turn, and the sss one of those scalars."""

    sign: int
    flow: ColourLinks
    currents: tuple[Field | PairCurrent, ...]
    scalars: tuple[Field | PairCurrent, ...]
    coupling: Coupling | None
    cubic: Coupling | None


Value = External | PairCurrent | Field | Half | FermionPropagator | Propagated
Closure = Contract | Join | ThreeWay
Operation = Value | Closure


def inputs_of(operation: Operation) -> tuple[Value, ...]:
    match operation:
        case PairCurrent():
            return (operation.bra, operation.ket)
        case Field():
            return tuple(current for _, current in operation.sources)
        case Half():
            return tuple(value for term in operation.terms for value in (term.leg, *term.bosons))
        case Propagated():
            return (*operation.sources, operation.propagator)
        case Contract():
            return (operation.moved, *operation.kept)
        case Join():
            return operation.currents + (
                operation.scalar_vertex.currents if operation.scalar_vertex else ()
            )
        case ThreeWay():
            return operation.currents + operation.scalars
    return ()
