"""The classes into which ILD and CEPC sort the final states."""

from generator.flavours import FLAVOUR_NAMED, TOP
from generator.process import Process

CLASSES = (
    *("sze_l", "sze_sl", "sznu_l", "sznu_sl", "sw_l", "sw_sl", "szeorsw_l"),
    *("ww_l", "ww_sl", "ww_h", "zz_l", "zz_sl", "zz_h", "zzorww_l", "zzorww_h"),
)
_SUFFIXES = {4: "l", 2: "sl", 0: "h"}


def _family(process: Process) -> str:
    fermions, antifermions = process.final_state[::2], process.final_state[1::2]
    e, ne = FLAVOUR_NAMED["e"], FLAVOUR_NAMED["ne"]
    has_electrons, has_neutrinos = (f in fermions and f in antifermions for f in (e, ne))
    if has_electrons:
        return "szeorsw" if has_neutrinos else "sze"
    if has_neutrinos:
        return "sznu"
    if e in process.final_state:
        return "sw"
    if sorted(fermions) != sorted(antifermions):
        return "ww"
    return "zzorww" if fermions[0] == fermions[1].partner else "zz"


def class_of(process: Process) -> str:
    if TOP in process.final_state:
        return "top"
    leptons = sum(not flavour.is_quark for flavour in process.final_state)
    return f"{_family(process)}_{_SUFFIXES[leptons]}"
