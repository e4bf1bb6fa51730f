"""The mappings that channels are made of: two invariant masses and three two-body splits."""

from dataclasses import dataclass

from generator.currents import Legs


def _digits(legs: Legs) -> str:
    return "".join(map(str, legs))


@dataclass(frozen=True, order=True)
class Peak:
    """What shapes a variable: one of the runtime's Shape values, and a fermion's flavour."""

    shape: str
    flavour: str = ""

    @property
    def name(self) -> str:
        return self.flavour or self.shape


FLAT = Peak("flat")
PHOTON = Peak("photon")
SOFT = Peak("soft")


@dataclass(frozen=True, order=True)
class MassStep:
    legs: Legs
    peak: Peak
    after: Legs = ()
    """The pair whose mass is already chosen, and bounds this one."""

    @property
    def name(self) -> str:
        after = f"_after_{_digits(self.after)}" if self.after else ""
        return f"{self.peak.name}_{_digits(self.legs)}{after}"


@dataclass(frozen=True, order=True)
class SplitStep:
    """`parent` -> `first` and the rest, at an angle to the momentum that `axis` brings in."""

    parent: Legs
    first: Legs
    axis: Legs
    peak: Peak = FLAT
    cutoff: Legs = ()
    """A photon's 1/t steepens to 1/t^2 beyond the invariant of these legs."""

    @property
    def name(self) -> str:
        cutoff = f"_cutoff_{_digits(self.cutoff)}" if self.cutoff else ""
        split = f"{_digits(self.first)}_of_{_digits(self.parent)}"
        return f"{self.peak.name}_{split}_along_{_digits(self.axis)}{cutoff}"


@dataclass(frozen=True)
class Channel:
    family: str
    permutation: Legs
    masses: tuple[MassStep, MassStep]
    splits: tuple[SplitStep, SplitStep, SplitStep]

    @property
    def steps(self) -> tuple[MassStep | SplitStep, ...]:
        return (*self.masses, *self.splits)

    @property
    def exchanges_photon(self) -> bool:
        return self.splits[0].peak == PHOTON

    @property
    def name(self) -> str:
        family = self.family.translate(str.maketrans("(,", "__", ")"))
        return f"{family}_{_digits(self.permutation)}"
