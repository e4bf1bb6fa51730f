"""Points for `me2`, exact to the precision of the decimal context."""

import random
from decimal import Decimal

from benchmarks.peers.lep2 import MASSES
from generator.names import parse_process

LEP2_MASSES = MASSES | {"ne": 0.0, "nm": 0.0, "nt": 0.0}


def parse(line):
    numbers = [Decimal(word) for word in line.split()]
    return [numbers[start : start + 4] for start in range(0, 24, 4)]


def text(momenta):
    return " ".join(f"{component:.70e}" for momentum in momenta for component in momentum)


def on_shell(mass, vector):
    return [(Decimal(mass) ** 2 + sum(x * x for x in vector)).sqrt(), *vector]


def random_point(process, seed, masses=None, first=None):
    """A point in the centre-of-mass frame; `first` fixes the three-momentum of particle 3."""
    masses = LEP2_MASSES | (masses or {})
    rng = random.Random(seed)
    vectors = [[Decimal(rng.uniform(-40, 40)) for _ in range(3)] for _ in range(3)]
    vectors[0] = [Decimal(x) for x in first] if first else vectors[0]
    vectors.append([-sum(components) for components in zip(*vectors, strict=True)])
    flavours = parse_process(process).final_state
    finals = [on_shell(masses[f.name], v) for f, v in zip(flavours, vectors, strict=True)]
    energy = sum(p[0] for p in finals) / 2
    pz = (energy**2 - Decimal(masses["e"]) ** 2).sqrt()
    zero = Decimal(0)
    return [[energy, zero, zero, pz], [energy, zero, zero, -pz], *finals]


def boosted(momenta, velocity):
    """`velocity` is the spatial part of a four-velocity."""
    gamma, *u = on_shell(1, [Decimal(x) for x in velocity])
    result = []
    for energy, *vector in momenta:
        along = sum(a * b for a, b in zip(u, vector, strict=True))
        push = energy + along / (1 + gamma)
        result.append(
            [gamma * energy + along, *(p + push * a for p, a in zip(vector, u, strict=True))]
        )
    return result
