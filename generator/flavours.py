"""The twelve fermions of the Standard Model, in the order of the runtime's table."""

from dataclasses import dataclass


@dataclass(frozen=True, order=True)
class Flavour:
    index: int
    name: str
    charge_thirds: int
    is_quark: bool

    @property
    def generation(self) -> int:
        return self.index % 6 // 2 + 1

    @property
    def is_neutrino(self) -> bool:
        return self.charge_thirds == 0

    @property
    def partner(self) -> "Flavour":
        """The other member of the weak doublet."""
        return FLAVOURS[self.index ^ 1]

    @property
    def is_up_type(self) -> bool:
        return self.charge_thirds > self.partner.charge_thirds


_NAMES = ("e", "ne", "mu", "nm", "tau", "nt", "u", "d", "c", "s", "t", "b")
_CHARGE_THIRDS = (-3, 0) * 3 + (2, -1) * 3

FLAVOURS = tuple(
    Flavour(index, name, _CHARGE_THIRDS[index], is_quark=index >= 6)
    for index, name in enumerate(_NAMES)
)
FLAVOUR_NAMED = {flavour.name: flavour for flavour in FLAVOURS}
ELECTRON = FLAVOUR_NAMED["e"]
TOP = FLAVOUR_NAMED["t"]
