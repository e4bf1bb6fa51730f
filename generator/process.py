"""A final state, and the options that specialise its code."""

from dataclasses import dataclass
from typing import Literal

from generator.flavours import ELECTRON, Flavour

Gauge = Literal["unitary", "feynman"]


class InputError(ValueError):
    """The request is at fault: exit code 2."""


@dataclass(frozen=True)
class Process:
    """e+(1) e-(2) -> fermion(3) antifermion(4) fermion(5) antifermion(6)."""

    final_state: tuple[Flavour, Flavour, Flavour, Flavour]
    mixes: bool = True
    """False leaves out the W vertices between generations, which a unit CKM matrix lacks."""

    def flavour(self, leg: int) -> Flavour:
        return ELECTRON if leg <= 2 else self.final_state[leg - 3]

    def particle_name(self, leg: int) -> str:
        return self.flavour(leg).name + ("bar" if leg in (1, 4, 6) else "")

    @property
    def name(self) -> str:
        return "-".join(self.particle_name(leg) for leg in (3, 4, 5, 6))

    @property
    def needs_mixing(self) -> bool:
        """Whether a unit CKM matrix forbids it."""
        quarks = [
            sorted(flavour.generation for flavour in self.final_state[side::2] if flavour.is_quark)
            for side in (0, 1)
        ]
        return quarks[0] != quarks[1]


@dataclass(frozen=True)
class BuildOptions:
    massless: frozenset[Flavour] = frozenset()
    gauge: Gauge = "unitary"
    user_cuts: str = ""
    """The name of the user's C++ cuts file, which is compiled beside the generated sources."""
