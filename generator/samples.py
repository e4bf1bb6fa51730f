"""Named sets of final states, whose cross sections add up."""

import difflib
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from functools import cache

from generator.catalogue import catalogue
from generator.flavours import TOP
from generator.names import parse_process
from generator.process import InputError, Process
from generator.sample_classes import CLASSES, class_of


@dataclass(frozen=True)
class Member:
    process: Process
    is_named: bool = True
    """False if a group brought it in. It then counts as zero where it has no phase space."""
    only_with_mixing: bool = False


@dataclass(frozen=True)
class Sample:
    """What one binary runs. A single process is the sample of one member."""

    name: str
    members: tuple[Member, ...]


_LEPTONS = ("e", "mu", "tau")
_NEUTRINOS = ("ne", "nm", "nt")
_LIGHT_QUARKS = ("u", "d", "c", "s", "b")
_LEPTON_DOUBLETS = tuple(zip(_LEPTONS, _NEUTRINOS, strict=True))
_QUARK_DOUBLETS = (("d", "u"), ("s", "c"))
_MIXED_DOUBLETS = tuple((down, up) for down in "dsb" for up in "uc")


def _w_minus(doublets: Iterable[tuple[str, str]]) -> list[str]:
    return [f"{down}-{up}bar" for down, up in doublets]


def _w_plus(doublets: Iterable[tuple[str, str]]) -> list[str]:
    return [f"{up}-{down}bar" for down, up in doublets]


def _neutral(flavours: Iterable[str]) -> list[str]:
    return [f"{flavour}-{flavour}bar" for flavour in flavours]


def _joined(first_pairs: list[str], second_pairs: list[str]) -> tuple[str, ...]:
    return tuple(f"{first}-{second}" for first in first_pairs for second in second_pairs)


def _unordered(pairs: list[str]) -> tuple[str, ...]:
    return tuple(f"{a}-{b}" for index, a in enumerate(pairs) for b in pairs[index:])


def content_of(name: str) -> tuple[str, ...]:
    """The same for every order of one final state."""
    return tuple(sorted(name.split("-")))


def _distinct(names: Iterable[str]) -> tuple[str, ...]:
    first: dict[tuple[str, ...], str] = {}
    for name in names:
        first.setdefault(content_of(name), name)
    return tuple(first.values())


def _groups(quark_doublets: tuple[tuple[str, str], ...]) -> dict[str, tuple[str, ...]]:
    # Particles 3 and 4 are one boson's pair and 5 and 6 the other's, leptons first, so that cuts
    # and histograms by number mean the same for every member.
    leptonic = _joined(_w_minus(_LEPTON_DOUBLETS), _w_plus(_LEPTON_DOUBLETS))
    semileptonic = (
        *_joined(_w_minus(_LEPTON_DOUBLETS), _w_plus(quark_doublets)),
        *_joined(_w_plus(_LEPTON_DOUBLETS), _w_minus(quark_doublets)),
    )
    hadronic = _joined(_w_minus(quark_doublets), _w_plus(quark_doublets))
    without_top = (name for name in catalogue() if TOP not in parse_process(name).final_state)
    everything = _distinct([*without_top, *semileptonic, *hadronic])
    classes = {name: class_of(parse_process(name)) for name in everything}
    return {
        "ww": leptonic + semileptonic + hadronic,
        "ww-leptonic": leptonic,
        "ww-semileptonic": semileptonic,
        "ww-hadronic": hadronic,
        "llll": _unordered(_neutral(_LEPTONS)),
        "llqq": _joined(_neutral(_LEPTONS), _neutral(_LIGHT_QUARKS)),
        "llbb": _joined(_neutral(_LEPTONS), _neutral(["b"])),
        "nunuqq": _joined(_neutral(_NEUTRINOS), _neutral(_LIGHT_QUARKS)),
        "nunubb": _joined(_neutral(_NEUTRINOS), _neutral(["b"])),
        "qqqq": _distinct([*_unordered(_neutral(_LIGHT_QUARKS)), *hadronic]),
        "4f": everything,
        **{each: tuple(name for name in everything if classes[name] == each) for each in CLASSES},
    }


GROUPS = _groups(_QUARK_DOUBLETS)
"""The members of each group under a unit CKM matrix."""


@cache
def _mixed_groups() -> dict[str, tuple[str, ...]]:
    return _groups(_MIXED_DOUBLETS)


def _items(text: str) -> list[str]:
    """Commas part the items of a list, but also the particles of a name such as e1,N1,u,D."""
    items = [item.strip() for item in text.split(",")]
    is_list = any(item.lower() in GROUPS or item.count("-") == 3 for item in items)
    return items if is_list else [text]


def _members_of_item(item: str) -> Iterator[Member]:
    if (group := item.lower()) in GROUPS:
        for name in _distinct([*GROUPS[group], *_mixed_groups()[group]]):
            yield Member(parse_process(name), False, only_with_mixing=name not in GROUPS[group])
    elif item.count("-") != 3 and (near := difflib.get_close_matches(group, GROUPS, 1, 0.75)):
        raise InputError(f'unknown group "{item}"; did you mean "{near[0]}"?')
    else:
        yield Member(parse_process(item))


def parse_sample(text: str) -> Sample:
    """Takes a process, a group, or several of them with commas between."""
    members: dict[tuple[str, ...], Member] = {}
    names = []
    for item in _items(text):
        for member in _members_of_item(item):
            particles = content_of(member.process.name)
            earlier = members.get(particles)
            if earlier and not earlier.only_with_mixing and not member.only_with_mixing:
                raise InputError(
                    f"{earlier.process.name} and {member.process.name} are one final state, which "
                    "would count twice; leave one out"
                )
            if not earlier or earlier.only_with_mixing:
                members[particles] = member
        names.append(member.process.name if member.is_named else item.lower())
    return Sample(",".join(names), tuple(members.values()))
