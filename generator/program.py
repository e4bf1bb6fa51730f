"""The chain of passes, from a final state to all that the templates need."""

from dataclasses import dataclass
from functools import cached_property

from generator.channels import channel_positions, select_channels
from generator.currents import ColourLinks, Legs, Recursion, enumerate_currents
from generator.diagrams import Diagram, Propagator, enumerate_diagrams, resonance_histories
from generator.flavours import FLAVOURS
from generator.operation_count import count_flops
from generator.operations import Half, PairCurrent
from generator.process import BuildOptions, Gauge
from generator.schedule import Schedule, schedule
from generator.standard_model import standard_model
from generator.steps import Channel, MassStep, SplitStep

NEUTRINOS = frozenset(flavour for flavour in FLAVOURS if flavour.is_neutrino)


@dataclass(frozen=True)
class Variant:
    """The amplitudes for one set of rules. The runtime picks the leanest that the card allows."""

    name: str
    schedule: Schedule

    @property
    def flops(self) -> int:
        return count_flops(self.schedule)

    @property
    def currents(self) -> int:
        return sum(isinstance(step, PairCurrent | Half) for step in self.schedule.operations)

    @property
    def pair_currents(self) -> tuple[PairCurrent, ...]:
        return tuple(step for step in self.schedule.operations if isinstance(step, PairCurrent))

    @property
    def pairs(self) -> tuple[Legs, ...]:
        return tuple(sorted({current.legs for current in self.pair_currents}))


@dataclass(frozen=True)
class Program:
    options: BuildOptions
    fast_variants: tuple[Variant, ...]
    general: Variant
    diagrams: tuple[Diagram, ...]
    """With Higgs and gluons."""
    flows: tuple[ColourLinks, ...]
    channels: tuple[Channel, ...]

    @cached_property
    def propagators(self) -> tuple[Propagator, ...]:
        return tuple(sorted({line for diagram in self.diagrams for line in diagram.propagators}))

    @property
    def diagram_table(self) -> list[tuple[list[int], list[int]]]:
        """The positions of each diagram's propagators, and of its channels."""
        lines = [sorted(map(self.propagators.index, d.propagators)) for d in self.diagrams]
        return list(zip(lines, channel_positions(self.diagrams, self.channels), strict=True))

    @property
    def histories(self) -> tuple[tuple[Propagator, ...], ...]:
        return resonance_histories(self.diagrams)

    @property
    def steps(self) -> tuple[MassStep | SplitStep, ...]:
        masses = {step for channel in self.channels for step in channel.masses}
        splits = {step for channel in self.channels for step in channel.splits}
        return (*sorted(masses), *sorted(splits))

    @property
    def has_neutrinos(self) -> bool:
        """Whether the mass of a neutrino, outgoing or exchanged, could matter."""
        exchanged = {line.flavour for line in self.propagators}
        outgoing = {flavour.name for flavour in self.options.process.final_state}
        return any(neutrino.name in exchanged | outgoing for neutrino in NEUTRINOS)

    def pairs(self, *, charged: bool) -> tuple[Legs, ...]:
        currents = self.general.pair_currents
        return tuple(sorted({c.legs for c in currents if bool(c.boson.charge) == charged}))

    def count_diagrams(self, *, higgs: bool, gluons: bool) -> int:
        return sum(
            (higgs or not diagram.has("higgs")) and (gluons or not diagram.has("gluon"))
            for diagram in self.diagrams
        )


def compile_process(options: BuildOptions) -> Program:
    def recursion(
        *, higgs: bool = True, gluons: bool = False, gauge: Gauge = options.gauge
    ) -> Recursion:
        rules = standard_model(options.massless | NEUTRINOS, gauge, higgs=higgs, gluons=gluons)
        return enumerate_currents(options.process, rules)

    variants = [
        Variant("with_higgs", schedule(recursion())),
        Variant("without_higgs", schedule(recursion(higgs=False))),
    ]
    if all(flavour.is_quark for flavour in options.process.final_state):
        variants.append(Variant("with_gluons", schedule(recursion(gluons=True))))
    every_rule = standard_model(options.massless, options.gauge, higgs=True, gluons=True)
    general = Variant("general", schedule(enumerate_currents(options.process, every_rule)))
    electroweak = variants[0].schedule.flows
    flows = sorted(general.schedule.flows, key=lambda f: (f not in electroweak, sorted(f)))
    return Program(
        options,
        tuple(variants),
        general,
        enumerate_diagrams(recursion(gluons=True)),
        tuple(flows),
        select_channels(enumerate_diagrams(recursion(gauge="unitary"))),
    )
