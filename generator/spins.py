"""Chooses the legs whose spin a run samples instead of summing over it.

Such a leg is in the state up + down or up - down, at random. The two terms interfere, which
averages out. They do so only through a mass, as long as the spin at the other end of the fermion
line is summed over. So one end of each line is sampled, which halves its states at little noise.
"""

from collections import defaultdict

from generator.currents import Legs
from generator.flavours import TOP, Flavour
from generator.process import Process

_BARRED = (1, 3, 5)


def sampled_legs(process: Process, massless: frozenset[Flavour]) -> Legs:
    # A line runs from a barred leg to an unbarred one of the same family.
    ends: dict[str, tuple[list[int], list[int]]] = defaultdict(lambda: ([], []))
    for leg in range(1, 7):
        flavour = process.flavour(leg)
        # A top is too heavy for the noise to be small.
        if flavour not in massless and flavour != TOP:
            family = "quarks" if flavour.is_quark else f"leptons {flavour.generation}"
            ends[family][leg not in _BARRED].append(leg)
    return tuple(sorted(leg for sides in ends.values() for leg in max(sides, key=len)))
