"""The chain of passes, from a final state to all that the templates need."""

from dataclasses import dataclass
from functools import cached_property

from generator.channels import channel_positions, select_channels
from generator.currents import ColourLinks, Legs, Recursion, enumerate_currents
from generator.diagrams import Diagram, Propagator, enumerate_diagrams, resonance_histories
from generator.flavours import FLAVOURS
from generator.operation_count import count_flops
from generator.operations import Half, PairCurrent
from generator.process import BuildOptions, Gauge, Process
from generator.schedule import Schedule, schedule
from generator.spins import sampled_legs
from generator.standard_model import standard_model
from generator.steps import Channel, MassStep, SplitStep

NEUTRINOS = frozenset(flavour for flavour in FLAVOURS if flavour.is_neutrino)


@dataclass(frozen=True)
class Variant:
    """The amplitudes for one set of rules. The runtime picks the leanest that the card allows."""

    name: str
    features: tuple[str, ...]
    """Those of the runtime's Features that it has."""
    schedule: Schedule

    @cached_property
    def flops(self) -> int:
        return count_flops(self.schedule)

    @cached_property
    def currents(self) -> int:
        return sum(isinstance(step, PairCurrent | Half) for step in self.schedule.operations)

    @property
    def massive_legs(self) -> Legs:
        return tuple(each.leg for each in self.schedule.externals if each.spin == "both")

    @property
    def pair_currents(self) -> tuple[PairCurrent, ...]:
        return tuple(step for step in self.schedule.operations if isinstance(step, PairCurrent))

    @property
    def pairs(self) -> tuple[Legs, ...]:
        return tuple(sorted({current.legs for current in self.pair_currents}))


@dataclass(frozen=True, eq=False)
class Program:
    process: Process
    options: BuildOptions
    fast_variants: tuple[Variant, ...]
    """The leanest first."""
    general: Variant
    diagrams: tuple[Diagram, ...]
    """With Higgs and gluons."""
    flows: tuple[ColourLinks, ...]
    channels: tuple[Channel, ...]

    @property
    def namespace(self) -> str:
        return self.process.name.replace("-", "_") + ("" if self.process.mixes else "_unmixed")

    @cached_property
    def propagators(self) -> tuple[Propagator, ...]:
        return tuple(sorted({line for diagram in self.diagrams for line in diagram.propagators}))

    @property
    def diagram_table(self) -> list[tuple[list[int], list[int]]]:
        """The positions of each diagram's propagators, and of its channels."""
        lines = [sorted(map(self.propagators.index, d.propagators)) for d in self.diagrams]
        return list(zip(lines, channel_positions(self.diagrams, self.channels), strict=True))

    @property
    def sampled_legs(self) -> Legs:
        return sampled_legs(self.process, self.options.massless | NEUTRINOS)

    def single_spin_legs(self, variant: Variant) -> tuple[Legs, ...]:
        """For each of the runtime's Spins in turn."""
        sampled = self.sampled_legs
        return ((), sampled, tuple(leg for leg in variant.massive_legs if leg not in sampled))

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
        outgoing = {flavour.name for flavour in self.process.final_state}
        return any(neutrino.name in exchanged | outgoing for neutrino in NEUTRINOS)

    def pairs(self, *, charged: bool) -> tuple[Legs, ...]:
        currents = self.general.pair_currents
        return tuple(sorted({c.legs for c in currents if bool(c.boson.charge) == charged}))

    def count_diagrams(self, *, higgs: bool, gluons: bool) -> int:
        return sum(
            (higgs or not diagram.has("higgs")) and (gluons or not diagram.has("gluon"))
            for diagram in self.diagrams
        )


def changes_generation(process: Process) -> bool:
    """Whether some diagram has a W vertex between quarks of two generations."""
    if not any(flavour.is_quark for flavour in process.final_state):
        return False

    def count(mixing: bool) -> int:
        rules = standard_model(NEUTRINOS, higgs=False, gluons=False, mixing=mixing)
        return len(enumerate_diagrams(enumerate_currents(process, rules)))

    return count(True) != count(False)


def compile_process(process: Process, options: BuildOptions) -> Program:
    def recursion(*features: str, gauge: Gauge = options.gauge) -> Recursion:
        rules = standard_model(
            options.massless | (frozenset() if "massive_neutrinos" in features else NEUTRINOS),
            gauge,
            higgs="higgs" in features,
            gluons="gluons" in features,
            mixing=process.mixes,
        )
        return enumerate_currents(process, rules)

    def variant(name: str, *features: str) -> Variant:
        return Variant(name, features, schedule(recursion(*features)))

    variants = [variant("without_higgs"), variant("with_higgs", "higgs")]
    if all(flavour.is_quark for flavour in process.final_state):
        variants.append(variant("with_gluons", "higgs", "gluons"))
    general = variant("general", "higgs", "gluons", "massive_neutrinos")
    electroweak = variants[1].schedule.flows
    flows = sorted(general.schedule.flows, key=lambda f: (f not in electroweak, sorted(f)))
    return Program(
        process,
        options,
        tuple(variants),
        general,
        enumerate_diagrams(recursion("higgs", "gluons")),
        tuple(flows),
        select_channels(enumerate_diagrams(recursion("higgs", gauge="unitary"))),
    )
