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

    def flavour(self, leg: int) -> Flavour:
        return ELECTRON if leg <= 2 else self.final_state[leg - 3]

    def particle_name(self, leg: int) -> str:
        return self.flavour(leg).name + ("bar" if leg in (1, 4, 6) else "")

    @property
    def name(self) -> str:
        return "-".join(self.particle_name(leg) for leg in (3, 4, 5, 6))


@dataclass(frozen=True)
class BuildOptions:
    process: Process
    massless: frozenset[Flavour] = frozenset()
    gauge: Gauge = "unitary"
    user_cuts: str = ""
    """The name of the user's C++ cuts file, which is compiled beside the generated sources."""
