"""Reads the name of a final state, in our spelling or in MadGraph's or WHIZARD's."""

import difflib
import re
import warnings
from collections.abc import Callable, Iterator, Sequence
from fractions import Fraction
from typing import NamedTuple

from generator.catalogue import catalogue
from generator.flavours import ELECTRON, FLAVOUR_NAMED, Flavour
from generator.process import InputError, Process

_EXAMPLE = "e-nebar-u-dbar"
_LONGEST_NAME = 200


class _Particle(NamedTuple):
    flavour: Flavour
    sign: int
    """1 for a fermion, -1 for an antifermion."""


# A flavour's other spellings, as fermion and as antifermion. WHIZARD's capitals are antifermions.
_OTHER_SPELLINGS = {
    "e": ("e- e1 electron", "e+ E1 positron"),
    "mu": ("mu- m- e2 muon", "mu+ m+ E2"),
    "tau": ("tau- ta- t- e3", "tau+ ta+ t+ E3"),
    "ne": ("ve nue nu_e n1", "ve~ nuebar nu_ebar N1"),
    "nm": ("vm numu nu_mu n2", "vm~ numubar nu_mubar N2"),
    "nt": ("vt nutau nu_tau n3", "vt~ nutaubar nu_taubar N3"),
    **{quark: ("", f"{quark}~ {quark.upper()}") for quark in "udcstb"},
}
_PARTICLES = {
    spelling: _Particle(FLAVOUR_NAMED[name], sign)
    for name, (fermion, antifermion) in _OTHER_SPELLINGS.items()
    for sign, spellings in ((1, f"{name} {fermion}"), (-1, f"{name}bar {antifermion}"))
    for spelling in spellings.split()
}


def _family(name: str) -> Callable[[Flavour], int]:
    member = FLAVOUR_NAMED[name]
    return lambda flavour: flavour in (member, member.partner)


# What is conserved, and how much of it a fermion carries.
_LAWS: dict[str, Callable[[Flavour], Fraction | int]] = {
    "electric charge": lambda flavour: Fraction(flavour.charge_thirds, 3),
    "baryon number": lambda flavour: Fraction(flavour.is_quark, 3),
    "electron lepton number": _family("e"),
    "muon lepton number": _family("mu"),
    "tau lepton number": _family("tau"),
}


def _particle(word: str) -> _Particle:
    if word in _PARTICLES:
        return _PARTICLES[word]
    nearest = difflib.get_close_matches(word.lower(), _PARTICLES, n=1)
    hint = f'did you mean "{nearest[0]}"? The' if nearest else "the"
    flavours = " ".join(FLAVOUR_NAMED)
    raise InputError(f'unknown particle "{word}"; {hint} flavours are {flavours}, plus "bar"')


def _words(text: str) -> list[str]:
    return [word.strip("\"'") for word in re.findall(r"[^\s,]+", text)]


def _final_state_words(text: str) -> list[str]:
    *initial, final = re.split(r"=>|\s->|>", text.removeprefix("generate "), maxsplit=1)
    beams = [_Particle(ELECTRON, -1), _Particle(ELECTRON, 1)]
    if initial and sorted(map(_particle, _words(initial[0]))) != beams:
        raise InputError(f'the initial state is always e+ e-, not "{initial[0].strip()}"')
    words = _words(final)
    return words[0].split("-") if len(words) == 1 else words


def _valid_orders() -> Iterator[tuple[str, ...]]:
    for name in catalogue():
        a, b, c, d = name.split("-")
        yield from ((a, b, c, d), (c, d, a, b), (a, d, c, b), (c, b, a, d))


def _nearest_names(particles: Sequence[_Particle]) -> str:
    """Those with the fewest particles changed; a change within a doublet or a charge is nearer."""

    def distance(words: tuple[str, ...]) -> int:
        return sum(
            4 * (typed != valid)
            + (typed.flavour.charge_thirds != valid.flavour.charge_thirds)
            + (typed.flavour.is_quark != valid.flavour.is_quark)
            + (typed.flavour.generation != valid.flavour.generation)
            for typed, valid in zip(particles, map(_particle, words), strict=True)
        )

    nearest = sorted(dict.fromkeys(_valid_orders()), key=distance)[:3]
    return ", ".join("-".join(words) for words in nearest)


def _changes_flavour_neutrally(particles: Sequence[_Particle]) -> bool:
    """Quarks of one charge alone come from no W, so each needs its own antiquark."""
    quarks = [particle for particle in particles if particle.flavour.is_quark]
    sides = [sorted(q.flavour for q in quarks if q.sign == sign) for sign in (1, -1)]
    return sides[0] != sides[1] and len({quark.flavour.is_up_type for quark in quarks}) == 1


def _check_conservation(text: str, particles: Sequence[_Particle]) -> None:
    broken = [
        law
        for law, amount in _LAWS.items()
        if sum(particle.sign * amount(particle.flavour) for particle in particles) != 0
    ]
    if not broken and _changes_flavour_neutrally(particles):
        broken = ["quark flavour in neutral currents"]
    if broken:
        raise InputError(
            f'"{text}" breaks the conservation of {" and of ".join(broken[:2])}; '
            f"the nearest valid names are {_nearest_names(particles)}"
        )


def parse_process(text: str) -> Process:
    """Takes "e-nebar-u-dbar", "e- ve~ u d~" or "e1, N1, u, D", with or without "e+ e- >"."""
    text = text.strip()
    if not text:
        raise InputError(f"name a process, such as {_EXAMPLE} (with make: PROC={_EXAMPLE})")
    if len(text) > _LONGEST_NAME:
        raise InputError(f"the process name is longer than the limit of {_LONGEST_NAME} characters")
    words = _final_state_words(text)
    if len(words) != 4 or not all(words):
        raise InputError(f'"{text}" does not name four fermions, as {_EXAMPLE} does')
    particles = [_particle(word) for word in words]
    _check_conservation(text, particles)

    first, third = (particle.flavour for particle in particles if particle.sign > 0)
    second, fourth = (particle.flavour for particle in particles if particle.sign < 0)
    process = Process((first, second, third, fourth))
    if [particle.sign for particle in particles] != [1, -1, 1, -1]:
        # Other programs fix no order, but cuts go by the particles' numbers, so never be silent.
        rule = "the order is fermion, antifermion, fermion, antifermion"
        if len(_words(text)) == 1:
            raise InputError(f'in "{text}": {rule}; did you mean {process.name}?')
        numbers = ", ".join(f"{leg} = {process.particle_name(leg)}" for leg in (3, 4, 5, 6))
        warnings.warn(f'{rule}, so the particles of "{text}" are {numbers}', stacklevel=2)
    return process


def parse_flavours(text: str) -> frozenset[Flavour]:
    """Takes a list such as "u,d"."""
    return frozenset(_particle(word).flavour for word in _words(text))
