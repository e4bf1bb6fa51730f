"""The Dyson-Schwinger currents of a process, by flavour and colour.

With six fermions every diagram is a contraction of two three-leg fermion currents or a vertex of
three two-leg boson currents, so the recursion stops there.
"""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import combinations, permutations, product

from generator.flavours import TOP
from generator.process import Process
from generator.rules import Boson, BosonVertex, Fermion, FermionVertex, Rules

Legs = tuple[int, ...]
ALL_LEGS = (1, 2, 3, 4, 5, 6)
BRAS = (1, 3, 5)
"""The legs with a barred spinor: the positron and the outgoing fermions."""
KETS = (2, 4, 6)

ColourLinks = frozenset[tuple[int, int]]
"""The (quark, antiquark) legs that colour lines join."""


@dataclass(frozen=True)
class BosonCurrent:
    boson: Boson
    bra: int
    ket: int
    vertex: FermionVertex

    @property
    def legs(self) -> Legs:
        return tuple(sorted((self.bra, self.ket)))


@dataclass(frozen=True)
class Absorption:
    """An external leg absorbs a boson. The sign is that of Fermi statistics."""

    leg: int
    source: BosonCurrent
    vertex: FermionVertex
    sign: int


@dataclass(frozen=True)
class FermionCurrent:
    fermion: Fermion
    legs: Legs
    links: ColourLinks
    open_colour: int
    """The leg whose colour the current carries, or 0."""
    terms: tuple[Absorption, ...]


@dataclass(frozen=True)
class Contraction:
    bra: FermionCurrent
    ket: FermionCurrent
    sign: int
    flow: ColourLinks


@dataclass(frozen=True)
class Junction:
    vertex: BosonVertex
    currents: tuple[BosonCurrent, ...]
    sign: int
    flow: ColourLinks


@dataclass(frozen=True)
class Recursion:
    process: Process
    rules: Rules
    contractions: tuple[Contraction, ...]
    junctions: tuple[Junction, ...]


def complement(legs: Legs) -> Legs:
    return tuple(leg for leg in ALL_LEGS if leg not in legs)


def _parity(order: Sequence[int]) -> int:
    return -1 if sum(a > b for a, b in combinations(order, 2)) % 2 else 1


def _links(process: Process, *pairs: tuple[int, int]) -> ColourLinks:
    return frozenset(pair for pair in pairs if pair[0] and process.flavour(pair[0]).is_quark)


def _boson_currents(process: Process, rules: Rules, bra: int, ket: int) -> list[BosonCurrent]:
    ends = (Fermion(process.flavour(bra)), Fermion(process.flavour(ket)))
    return [
        BosonCurrent(rules.antiparticle(vertex.boson), bra, ket, vertex)
        for vertex in rules.fermion_vertices
        if (vertex.outgoing, vertex.incoming) == ends
    ]


def _top_can_decay(process: Process, legs: Legs) -> bool:
    """Whether one side of a top propagator is b and a pair, all outgoing."""
    return any(
        min(side) > 2 and all(process.flavour(leg) != TOP for leg in side)
        for side in (legs, complement(legs))
    )


def _absorptions(
    process: Process, rules: Rules, leg: int, bra: int, ket: int
) -> Iterator[tuple[Fermion, Absorption]]:
    top_decays = _top_can_decay(process, (leg, bra, ket))
    for source in _boson_currents(process, rules, bra, ket):
        for vertex in rules.fermion_vertices:
            ends = (vertex.outgoing, vertex.incoming)
            outer, inner = ends if leg in BRAS else reversed(ends)
            if (
                vertex.boson == source.boson
                and source.boson.peak
                and outer == Fermion(process.flavour(leg))
                and inner.decays == (top_decays and inner.flavour == TOP)
            ):
                yield inner, Absorption(leg, source, vertex, _parity((bra, ket, leg)))


def _fermion_currents(
    process: Process, rules: Rules, alike: Legs, other: int
) -> list[FermionCurrent]:
    """The currents of two bras and a ket, or of two kets and a bra."""
    terms: dict[tuple[Fermion, ColourLinks, int], list[Absorption]] = defaultdict(list)
    for leg, paired in permutations(alike):
        bra, ket = (paired, other) if paired in BRAS else (other, paired)
        for fermion, term in _absorptions(process, rules, leg, bra, ket):
            linked, free = (leg, paired) if term.source.boson.swaps_colour else (paired, leg)
            link = (linked, other) if linked in BRAS else (other, linked)
            open_colour = free if fermion.flavour.is_quark else 0
            terms[fermion, _links(process, link), open_colour].append(term)
    legs = tuple(sorted((*alike, other)))
    return [
        FermionCurrent(fermion, legs, links, open_colour, tuple(group))
        for (fermion, links, open_colour), group in terms.items()
    ]


def _contractions(process: Process, rules: Rules) -> Iterator[Contraction]:
    for lone_bra, lone_ket in product(BRAS, KETS):
        bras = tuple(leg for leg in BRAS if leg != lone_bra)
        kets = tuple(leg for leg in KETS if leg != lone_ket)
        for bra, ket in product(
            _fermion_currents(process, rules, bras, lone_ket),
            _fermion_currents(process, rules, kets, lone_bra),
        ):
            if bra.fermion == ket.fermion:
                flow = bra.links | ket.links | _links(process, (bra.open_colour, ket.open_colour))
                yield Contraction(bra, ket, _parity(bra.legs + ket.legs), flow)


def _junctions(process: Process, rules: Rules) -> Iterator[Junction]:
    for kets in permutations(KETS):
        pairs = tuple(zip(BRAS, kets, strict=True))
        sign = _parity([leg for pair in pairs for leg in pair])
        for currents in product(*(_boson_currents(process, rules, *pair) for pair in pairs)):
            # A coupling already counts the orders of identical bosons, so take one of them.
            orders = {tuple(c.boson for c in order): order for order in permutations(currents)}
            for vertex in rules.boson_vertices:
                if vertex.bosons in orders:
                    yield Junction(vertex, orders[vertex.bosons], sign, _links(process, *pairs))


def enumerate_currents(process: Process, rules: Rules) -> Recursion:
    return Recursion(
        process, rules, tuple(_contractions(process, rules)), tuple(_junctions(process, rules))
    )
