"""Named sets of final states, whose cross sections add up."""

import difflib
from collections.abc import Iterable

from caliburn.errors import InputError
from generator.names import parse_process

_LEPTONS = ("e", "mu", "tau")
_NEUTRINOS = ("ne", "nm", "nt")
_LIGHT_QUARKS = ("u", "d", "c", "s", "b")
_LEPTON_DOUBLETS = tuple(zip(_LEPTONS, _NEUTRINOS, strict=True))
_QUARK_DOUBLETS = (("d", "u"), ("s", "c"))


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


# Within a group, particles 3 and 4 are one boson's pair and 5 and 6 the other's, leptons first,
# so that one card's cuts and histograms mean the same for every member.
_WW_LEPTONIC = _joined(_w_minus(_LEPTON_DOUBLETS), _w_plus(_LEPTON_DOUBLETS))
_WW_SEMILEPTONIC = (
    *_joined(_w_minus(_LEPTON_DOUBLETS), _w_plus(_QUARK_DOUBLETS)),
    *_joined(_w_plus(_LEPTON_DOUBLETS), _w_minus(_QUARK_DOUBLETS)),
)
_WW_HADRONIC = _joined(_w_minus(_QUARK_DOUBLETS), _w_plus(_QUARK_DOUBLETS))

GROUPS: dict[str, tuple[str, ...]] = {
    "ww": _WW_LEPTONIC + _WW_SEMILEPTONIC + _WW_HADRONIC,
    "ww-leptonic": _WW_LEPTONIC,
    "ww-semileptonic": _WW_SEMILEPTONIC,
    "ww-hadronic": _WW_HADRONIC,
    "llll": _unordered(_neutral(_LEPTONS)),
    "llqq": _joined(_neutral(_LEPTONS), _neutral(_LIGHT_QUARKS)),
    "llbb": _joined(_neutral(_LEPTONS), _neutral(["b"])),
    "nunuqq": _joined(_neutral(_NEUTRINOS), _neutral(_LIGHT_QUARKS)),
    "nunubb": _joined(_neutral(_NEUTRINOS), _neutral(["b"])),
    "qqqq": (*_unordered(_neutral(_LIGHT_QUARKS)), "d-ubar-c-sbar", "s-cbar-u-dbar"),
}


def _items(text: str) -> list[str]:
    """Commas part the items of a list, but also the particles of a name such as e1,N1,u,D."""
    items = [item.strip() for item in text.split(",")]
    is_list = any(item.lower() in GROUPS or item.count("-") == 3 for item in items)
    return items if is_list else [text]


def _members_of_item(item: str) -> tuple[str, ...]:
    if item.lower() in GROUPS:
        return GROUPS[item.lower()]
    if item.count("-") != 3 and (near := difflib.get_close_matches(item.lower(), GROUPS, 1, 0.75)):
        raise InputError(f'unknown group "{item}"; did you mean "{near[0]}"?')
    return (parse_process(item).name,)


def members_of(text: str) -> tuple[str, ...]:
    """The final states of a group, a process, or several of them with commas between."""
    members: dict[tuple[str, ...], str] = {}
    for item in _items(text):
        for member in _members_of_item(item):
            particles = tuple(sorted(member.split("-")))
            if particles in members:
                raise InputError(
                    f"{members[particles]} and {member} are one final state, which would count "
                    "twice; leave one out"
                )
            members[particles] = member
    return tuple(members.values())
