"""Finds the members of a sample that can run on one piece of code.

Generations differ only in masses and CKM elements, which are read at run time. So the code of
mu-nmbar-u-dbar serves tau-ntbar-c-sbar too, once the runtime lets each flavour stand for another.
"""

from collections.abc import Iterator
from dataclasses import dataclass, replace
from functools import cache
from typing import Literal

from generator.flavours import FLAVOUR_NAMED, FLAVOURS, TOP, Flavour
from generator.process import BuildOptions, Process
from generator.program import Program, changes_generation, compile_process
from generator.sample_classes import class_of
from generator.samples import Member, Sample

Relabelling = dict[Flavour, Flavour]
CkmUse = Literal["any", "unit", "mixed"]


@dataclass(frozen=True)
class Entry:
    """A member, for the CKM matrices that `ckm` names, and the program that runs it."""

    process: Process
    is_named: bool
    ckm: CkmUse
    program: Program
    actual: Relabelling
    """What each flavour of the program stands for."""

    @property
    def identifier(self) -> str:
        return self.process.name.replace("-", "_") + ("" if self.ckm == "any" else f"_{self.ckm}")

    @property
    def sample_class(self) -> str:
        return class_of(self.process)

    def flavour_for(self, name: str) -> str:
        return self.actual[FLAVOUR_NAMED[name]].name


def _families(process: Process) -> Iterator[list[tuple[str, ...]]]:
    """Lists of alike generations. Those of one list may trade places."""
    yield [("mu", "nm"), ("tau", "nt")]
    if TOP in process.final_state:
        return  # A top that decays has code of its own.
    if process.mixes:
        yield [("u",), ("c",), ("t",)]
        yield [("d",), ("s",), ("b",)]
    else:
        yield [("u", "d"), ("c", "s"), ("t", "b")]


def _to_first_generations(process: Process) -> Relabelling:
    """Numbers the generations in the order in which the final state has them."""
    names = [flavour.name for flavour in process.final_state]

    def first_place(generation: tuple[str, ...]) -> int:
        return min((names.index(name) for name in generation if name in names), default=len(names))

    relabelling = {flavour: flavour for flavour in FLAVOURS}
    for family in _families(process):
        for old, new in zip(sorted(family, key=first_place), family, strict=True):
            relabelling |= {
                FLAVOUR_NAMED[a]: FLAVOUR_NAMED[b] for a, b in zip(old, new, strict=True)
            }
    return relabelling


def _relabelled(process: Process, relabelling: Relabelling) -> Process:
    a, b, c, d = (relabelling[flavour] for flavour in process.final_state)
    return replace(process, final_state=(a, b, c, d))


def _versions(member: Member) -> list[tuple[Process, CkmUse]]:
    """Where mixing adds diagrams, a run without it gets leaner code."""
    process = member.process
    if member.only_with_mixing or process.needs_mixing:
        return [(process, "mixed")]
    if changes_generation(process):
        return [(replace(process, mixes=False), "unit"), (process, "mixed")]
    return [(process, "any")]


def compile_sample(sample: Sample, options: BuildOptions) -> tuple[Entry, ...]:
    """The first member of each kind gets code under its own flavours, and the others borrow it."""
    compile_once = cache(compile_process)
    owners: dict[tuple[Process, frozenset[Flavour]], tuple[Process, Relabelling]] = {}
    entries = []
    for member in sample.members:
        for process, ckm in _versions(member):
            own = _to_first_generations(process)
            kind = (_relabelled(process, own), frozenset(own[f] for f in options.massless))
            owner, owners_labels = owners.setdefault(kind, (process, own))
            back = {new: old for old, new in own.items()}
            actual = {flavour: back[owners_labels[flavour]] for flavour in FLAVOURS}
            entries.append(
                Entry(process, member.is_named, ckm, compile_once(owner, options), actual)
            )
    return tuple(entries)
