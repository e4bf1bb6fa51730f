"""Splits the currents into chiral halves, drops those that vanish, and merges photon and Z.

Barred spinors are kept charge-conjugated. For them a vector vertex changes sign and swaps its
two couplings, and a left-handed fermion has the right-handed half.
"""

from collections import defaultdict
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, replace
from itertools import product

from generator.currents import (
    ALL_LEGS,
    BRAS,
    Absorption,
    BosonCurrent,
    Contraction,
    FermionCurrent,
    Junction,
    Recursion,
)
from generator.joins import merge_joins
from generator.operations import (
    CHIRALITIES,
    Chirality,
    Closure,
    Contract,
    External,
    FermionPropagator,
    Field,
    Half,
    Join,
    PairCurrent,
    Propagated,
    Spin,
    Term,
    opposite,
)
from generator.rules import Coupling, FermionVertex


@dataclass(frozen=True)
class Sector:
    """One choice of chirality for each massless leg."""

    recursion: Recursion
    spins: tuple[Spin, ...]

    def external(self, leg: int) -> External:
        name = f"{self.recursion.process.particle_name(leg)}_{leg}"
        return External(name + self._hands([leg]), leg, self.spins[leg - 1])

    def label(self, legs: Iterable[int]) -> str:
        """Such as 34, or 34_ll where the legs are massless."""
        ordered = sorted(legs)
        return "".join(map(str, ordered)) + self._hands(ordered)

    def _hands(self, legs: list[int]) -> str:
        hands = ""
        for leg in legs:
            spin = self.spins[leg - 1]
            if spin != "both":
                hand = (opposite(spin) if leg in BRAS else spin)[0]
                # A neutrino is left-handed without saying.
                is_neutrino = self.recursion.process.flavour(leg).is_neutrino
                hands += "" if is_neutrino and hand == "l" else hand
        return f"_{hands}" if hands else ""


def _coupling(vertex: FermionVertex, chirality: Chirality) -> Coupling | None:
    return vertex.left if chirality == "left" else vertex.right


def _pair_current(sector: Sector, current: BosonCurrent) -> PairCurrent | None:
    bra, ket = sector.external(current.bra), sector.external(current.ket)
    left, right = (
        _coupling(current.vertex, half)
        if ket.has(half) and bra.has(opposite(half) if current.boson.is_vector else half)
        else None
        for half in CHIRALITIES
    )
    if not left and not right:
        return None
    low, high = current.legs
    # Only the annihilation photon can meet a top with a width, which spoils the Ward identity.
    is_massless = current.boson.peak in ("photon", "gluon")
    beam = (2 if low == 2 else 1) if is_massless and high > 2 else 0
    name = f"{current.boson.name}_{sector.label(current.legs)}"
    return PairCurrent(name, current.boson, bra, ket, left, right, beam)


def _field(sector: Sector, sources: list[tuple[Coupling, PairCurrent]], target: str) -> Field:
    bosons = "_".join(current.boson.name for _, current in sources)
    return Field(f"{bosons}_{sector.label(sources[0][1].legs)}_on_{target}", tuple(sources))


def _target(couplings: list[Coupling], chirality: Chirality) -> str:
    """What a field acts on, such as e_left. Fields with equal couplings get equal names."""
    flavours = [fermion.flavour.name for c in couplings for fermion in c.arguments]
    if couplings[0].ckm:
        return "_".join(flavour.name for flavour in couplings[0].ckm)
    if not flavours:
        return "fermion"
    return f"{flavours[0]}_{chirality}"


def _terms(sector: Sector, absorptions: Iterable[Absorption], out: Chirality) -> Iterator[Term]:
    vectors: dict[tuple[int, External, Chirality], list[tuple[Coupling, PairCurrent]]]
    vectors = defaultdict(list)
    scalars: dict[External, list[tuple[Coupling, PairCurrent]]] = defaultdict(list)
    for step in absorptions:
        leg, source = sector.external(step.leg), _pair_current(sector, step.source)
        if source is None:
            continue
        if source.boson.is_vector:
            sign, hand = (-step.sign, out) if leg.leg in BRAS else (step.sign, opposite(out))
            if leg.has(opposite(out)) and (coupling := _coupling(step.vertex, hand)):
                vectors[sign, leg, hand].append((coupling, source))
        elif leg.has(out) and (coupling := _coupling(step.vertex, out)):
            scalars[leg].append((coupling * step.sign, source))
    for (sign, leg, hand), sources in vectors.items():
        term = Term(sign, leg, _field(sector, sources, _target([c for c, _ in sources], hand)))
        if scalars[leg]:
            coupling, scalar = scalars[leg].pop(0)
            term = replace(term, scalar=scalar, coupling=coupling * sign)
        yield term
    for leg, rest in scalars.items():
        yield from (Term(1, leg, None, scalar, coupling) for coupling, scalar in rest)


def _halves(sector: Sector, current: FermionCurrent) -> tuple[int, dict[Chirality, Half]]:
    """The halves that do not vanish, and a sign taken out of them."""
    colour = f"_colour_{current.open_colour}" if current.links and current.open_colour else ""
    name = f"{current.fermion.flavour.name}_{sector.label(current.legs)}{colour}"
    terms = {half: tuple(_terms(sector, current.terms, half)) for half in CHIRALITIES}
    sign = next((group[0].sign for group in terms.values() if group), 1)
    return sign, {
        half: Half(f"{name}_{half}", half, tuple(replace(t, sign=t.sign * sign) for t in group))
        for half, group in terms.items()
        if group
    }


def _propagated(
    sector: Sector,
    current: FermionCurrent,
    halves: dict[Chirality, Half],
    asked: tuple[Chirality, ...],
) -> Propagated:
    flavour = current.fermion.flavour
    name = f"propagator_{flavour.name}_{''.join(map(str, current.legs))}"
    propagator = FermionPropagator(name, current.fermion, current.legs)
    is_massive = flavour not in sector.recursion.rules.massless
    wanted = tuple(h for h in asked if opposite(h) in halves or (is_massive and h in halves))
    sources = tuple(halves[h] for h in halves if is_massive or opposite(h) in wanted)
    terms = [term for half in sources for term in half.terms]
    if len(terms) == len(sources) and len({term.leg for term in terms}) == 1:
        sources = tuple(replace(h, name=f"{h.name}_term", is_stored=False) for h in sources)
    some = next(iter(halves.values()))
    name = "_".join((f"{some.name.removesuffix(some.chirality)}propagated", *wanted))
    return Propagated(name, propagator, is_massive, sources, wanted)


def _contract(sector: Sector, contraction: Contraction) -> Contract | None:
    bra_sign, bra = _halves(sector, contraction.bra)
    ket_sign, ket = _halves(sector, contraction.ket)
    if not bra or not ket:
        return None
    # The side with fewer halves stays as it is, for the contraction has one product for each.
    firsts = [next(iter(side.values())) for side in (bra, ket)]
    sizes = [
        (len(side), -len(h.terms), -h.states) for side, h in zip((bra, ket), firsts, strict=True)
    ]
    moves_ket = sizes[0] <= sizes[1]
    kept, moved, current = (bra, ket, contraction.ket) if moves_ket else (ket, bra, contraction.bra)
    propagated = _propagated(sector, current, moved, tuple(kept))
    if not propagated.wanted:
        return None
    sign = contraction.sign * bra_sign * ket_sign
    halves = tuple(kept[half] for half in propagated.wanted)
    return Contract(sign, contraction.flow, contraction.bra.legs, halves, propagated, moves_ket)


def _joins(sector: Sector) -> Iterator[Join]:
    triple: dict[tuple[PairCurrent, ...], list[tuple[Junction, PairCurrent]]] = defaultdict(list)
    for junction in sector.recursion.junctions:
        currents = tuple(filter(None, (_pair_current(sector, c) for c in junction.currents)))
        vertex = junction.vertex
        if len(currents) < len(junction.currents):
            continue
        if vertex.structure == "vvv":
            triple[currents[1:]].append((junction, currents[0]))
        else:
            sign = junction.sign * vertex.coupling.sign
            coupling = replace(vertex.coupling, sign=1)
            yield Join(sign, junction.flow, vertex.structure, currents, coupling)
    for charged, neutral in triple.items():
        field = _field(sector, [(j.vertex.coupling, current) for j, current in neutral], "ww")
        junction = neutral[0][0]
        yield Join(junction.sign, junction.flow, "vvv", (field, *charged), None)


def resolve_chiralities(recursion: Recursion) -> dict[tuple[Spin, ...], tuple[Closure, ...]]:
    """For each sector that does not vanish, the operations that add to its amplitudes."""
    massive: tuple[Spin, ...] = ("both",)
    choices = (
        CHIRALITIES if recursion.process.flavour(leg) in recursion.rules.massless else massive
        for leg in ALL_LEGS
    )
    closures: dict[tuple[Spin, ...], tuple[Closure, ...]] = {}
    for spins in product(*choices):
        sector = Sector(recursion, spins)
        contracts = filter(None, (_contract(sector, c) for c in recursion.contractions))
        found: tuple[Closure, ...] = (*contracts, *merge_joins(list(_joins(sector))))
        if found:
            closures[spins] = found
    return closures
