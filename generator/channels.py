"""Chooses the kinematical channels from the propagators of the diagrams.

Families and leg numbers are those of figure 1 of Berends, Papadopoulos and Pittau. There are three
additions: bremb3 and bremb4, where a heavy boson scatters the beam, and conver4, where a beam
radiates a soft pair and the other pair takes nearly all the energy.
"""

from collections.abc import Iterator
from dataclasses import dataclass
from itertools import pairwise

from generator.currents import Legs, complement
from generator.diagrams import Diagram, Propagator
from generator.steps import FLAT, PHOTON, SOFT, Channel, MassStep, Peak, SplitStep

FINALS = (3, 4, 5, 6)
_MASS_LABELS = {"w": "wm", "z": "zm", "higgs": "hm"}


@dataclass(frozen=True)
class Chain:
    """A diagram read from `beam` to the other one: what it emits, and what links the emissions."""

    beam: int
    clusters: tuple[Legs, ...]
    links: tuple[Propagator, ...]

    @property
    def beams(self) -> Legs:
        return (self.beam, 3 - self.beam)

    def reversed(self) -> "Chain":
        return Chain(3 - self.beam, self.clusters[::-1], self.links[::-1])


def _without(legs: Legs, removed: Legs) -> Legs:
    return tuple(leg for leg in legs if leg not in removed)


def _chain(diagram: Diagram) -> Chain:
    def emitted(line: Propagator) -> Legs:
        return (line.legs if 1 in line.legs else complement(line.legs))[1:]

    spacelike = (line for line in diagram.propagators if line.is_spacelike)
    links = sorted(spacelike, key=lambda line: len(emitted(line)))
    bounds = pairwise([(), *map(emitted, links), FINALS])
    return Chain(1, tuple(_without(after, before) for before, after in bounds), tuple(links))


def _timelike(line: Propagator) -> Peak:
    if line.particle == "fermion":
        return Peak("top") if line.resonant else Peak("fermion", line.flavour)
    return PHOTON if line.particle == "gluon" else Peak(line.particle)


def _spacelike(line: Propagator) -> Peak:
    # The grids tell a W from a Z or a Higgs well enough.
    return Peak("w") if line.particle in _MASS_LABELS else _timelike(line)


def _label(family: str, *peaks: Peak) -> str:
    masses = [_MASS_LABELS[peak.shape] for peak in peaks if peak.shape in _MASS_LABELS]
    return f"{family}({','.join(masses)})" if masses else family


def _decay(pair: Legs, beam: int) -> SplitStep:
    return SplitStep(pair, pair[:1], (beam,))


def _two_pairs(
    family: str, beams: Legs, pairs: tuple[tuple[Legs, Peak], ...], exchange: Peak = FLAT
) -> Channel:
    (near, near_peak), (far, far_peak) = pairs
    # The narrower peak picks its mass first, and the other takes what energy is left.
    order = ("higgs", "w", "z", "photon", "soft", "flat")
    (a, a_peak), (b, b_peak) = sorted(pairs, key=lambda pair: order.index(pair[1].shape))
    from_positron = near if beams[0] == 1 else far
    return Channel(
        _label(family, near_peak, far_peak),
        (*beams, *near, *far),
        (MassStep(a, a_peak), MassStep(b, b_peak, after=a)),
        (
            SplitStep(FINALS, from_positron, (1,), exchange),
            _decay(near, beams[0]),
            _decay(far, beams[1]),
        ),
    )


def _radiation(
    family: str, beams: Legs, pair: tuple[Legs, Peak], triple: tuple[Legs, Peak], exchange: Peak
) -> Channel:
    """One fermion recoils against another, which then radiates a pair."""
    (pair_legs, pair_peak), (triple_legs, triple_peak) = pair, triple
    single = _without(FINALS, triple_legs)
    cutoff = triple_legs if exchange == PHOTON else ()
    return Channel(
        _label(family, pair_peak),
        (*beams, *single, *_without(triple_legs, pair_legs), *pair_legs),
        (MassStep(pair_legs, pair_peak), MassStep(triple_legs, triple_peak, after=pair_legs)),
        (
            SplitStep(FINALS, single, beams[:1], exchange, cutoff),
            SplitStep(triple_legs, pair_legs, beams[:1], SOFT if pair_peak == PHOTON else FLAT),
            _decay(pair_legs, beams[1]),
        ),
    )


def _ladder(
    family: str,
    chain: Chain,
    legs: Legs,
    pair: tuple[Legs, Peak],
    tail: tuple[SplitStep, SplitStep],
) -> Channel:
    """The beam scatters into one fermion, and what it exchanged meets the other beam."""
    (pair_legs, pair_peak), single = pair, chain.clusters[0]
    triple = _without(FINALS, single)
    exchange = _spacelike(chain.links[0])
    falls = exchange == PHOTON or (pair_peak == PHOTON and len(chain.links) == 2)
    cutoff = (triple if family.startswith("brem") else pair_legs) if exchange == PHOTON else ()
    return Channel(
        _label(family, pair_peak),
        (*chain.beams, *legs),
        (MassStep(pair_legs, pair_peak), MassStep(triple, PHOTON if falls else FLAT, pair_legs)),
        (SplitStep(FINALS, single, (chain.beam,), exchange, cutoff), *tail),
    )


def _last_rung(chain: Chain, pair: Legs) -> SplitStep:
    exchange = _spacelike(chain.links[-1])
    triple = _without(FINALS, chain.clusters[0])
    cutoff = pair if exchange == PHOTON else ()
    return SplitStep(triple, chain.clusters[-1], chain.beams[1:], exchange, cutoff)


def _annihilation(peaks: dict[Legs, Peak]) -> Channel:
    first, second = sorted(peaks.items(), key=lambda item: (len(item[0]), item[0]))
    if len(second[0]) == 2:
        return _two_pairs("nonab1", (1, 2), (first, second))
    return _radiation("annihi1" if first[1] == PHOTON else "annihi2", (1, 2), first, second, FLAT)


def _conversion(chain: Chain, peaks: dict[Legs, Peak]) -> Iterator[Channel]:
    photons = [peaks[pair] == PHOTON for pair in chain.clusters]
    exchange = _spacelike(chain.links[0])
    oriented = chain.reversed() if photons == [False, True] else chain
    pairs = tuple((pair, peaks[pair]) for pair in oriented.clusters)
    yield _two_pairs(f"conver{3 - sum(photons)}", oriented.beams, pairs, exchange)
    for oriented, is_photon in zip((chain, chain.reversed()), photons, strict=True):
        if is_photon:
            soft, hard = oriented.clusters
            yield _two_pairs("conver4", oriented.beams, ((soft, PHOTON), (hard, SOFT)), exchange)


def _bremsstrahlung(chain: Chain, peaks: dict[Legs, Peak]) -> Channel:
    chain = chain if len(chain.clusters[0]) == 1 else chain.reversed()
    pair, *triple = sorted(peaks.items(), key=lambda item: len(item[0]))
    exchange = _spacelike(chain.links[0])
    number = 1 + (pair[1] != PHOTON) + 2 * (exchange != PHOTON)
    if triple:
        return _radiation(f"bremb{number}", chain.beams, pair, triple[0], exchange)
    tail = (_last_rung(chain, pair[0]), _decay(pair[0], chain.beams[1]))
    return _ladder(f"bremf{number}", chain, sum(chain.clusters, ()), pair, tail)


def _fusion(chain: Chain, peaks: dict[Legs, Peak]) -> Iterator[Channel]:
    """Both beams scatter. With two photons each beam gets its turn to be the first."""
    photons = [_spacelike(link) == PHOTON for link in (chain.links[0], chain.links[-1])]
    chains = [
        c for c, is_photon in zip((chain, chain.reversed()), photons, strict=True) if is_photon
    ]
    for oriented in chains or [chain]:
        legs = sum(oriented.clusters, ())
        pair = tuple(sorted(legs[1:3]))
        if pair in peaks:
            peak, last = peaks[pair], _decay(pair, oriented.beam)
            family = "nonab2" if any(photons) else "nonab3" if peak == PHOTON else "nonab4"
        else:
            peak, family = PHOTON, f"multi{3 - sum(photons)}"
            axis = (oriented.beam, legs[0])
            last = SplitStep(pair, legs[1:2], axis, _spacelike(oriented.links[1]))
        yield _ladder(family, oriented, legs, (pair, peak), (_last_rung(oriented, pair), last))


def _channels_of(diagram: Diagram) -> list[Channel]:
    peaks = {line.legs: _timelike(line) for line in diagram.propagators if line.is_outgoing}
    chain = _chain(diagram)
    sizes = tuple(map(len, chain.clusters))
    if sizes == (4,):
        return [_annihilation(peaks)]
    if sizes == (2, 2):
        return list(_conversion(chain, peaks))
    if sizes[0] == sizes[-1] == 1:
        return list(_fusion(chain, peaks))
    return [_bremsstrahlung(chain, peaks)]


def _matters(diagram: Diagram) -> bool:
    """The electron's Yukawa coupling shows only on the pole of e+ e- -> H -> V V*."""
    higgses = [line.legs for line in diagram.propagators if line.particle == "higgs"]
    return not diagram.higgs_on_beam or higgses == [(1, 2)]


def select_channels(diagrams: tuple[Diagram, ...]) -> tuple[Channel, ...]:
    """From the electroweak diagrams; a gluon peaks just where a photon does."""
    channels: dict[frozenset[MassStep | SplitStep], Channel] = {}
    for diagram in sorted(filter(_matters, diagrams), key=lambda diagram: diagram.has("higgs")):
        for channel in _channels_of(diagram):
            # With CKM mixing, the channel of the lightest exchanged quark covers the others.
            if all(channel.name != earlier.name for earlier in channels.values()):
                channels.setdefault(frozenset(channel.steps), channel)
    flat = _two_pairs("rambo4", (1, 2), (((3, 4), FLAT), ((5, 6), FLAT)))
    return (*sorted(channels.values(), key=lambda c: (c.family, c.permutation)), flat)


def channel_positions(
    diagrams: tuple[Diagram, ...], channels: tuple[Channel, ...]
) -> Iterator[list[int]]:
    """For each diagram, the positions of the channels that follow its peaks."""
    positions = {frozenset(channel.steps): index for index, channel in enumerate(channels)}
    for diagram in diagrams:
        keys = (frozenset(channel.steps) for channel in _channels_of(diagram))
        yield [positions[key] for key in keys if key in positions]
