"""What `make bench` measures: a process with its settings."""

from dataclasses import dataclass

from caliburn.arguments import binary_arguments
from generator.catalogue import catalogue
from generator.flavours import TOP
from generator.names import parse_process

_TYPICAL = "paper-run mu-nmbar-u-dbar ne-nebar-b-bbar e-ebar-mu-mubar"


@dataclass(frozen=True)
class Case:
    name: str
    process: str
    arguments: tuple[str, ...]
    """The card and the settings, as a binary takes them."""


def _case(name: str) -> Case:
    """A process runs without cuts and with ISR, at 200 GeV, or at 1 TeV if it has a top."""
    if name == "paper-run":
        return Case(name, "e-nebar-u-dbar", tuple(binary_arguments(name)))
    process = parse_process(name)
    settings = {
        "beams.sqrt_s": 1000 if TOP in process.final_state else 200,
        "isr.mode": "collinear",
    }
    return Case(process.name, process.name, tuple(binary_arguments(settings=settings)))


def cases_named(text: str) -> list[Case]:
    """Takes names with spaces or commas between them, "all", or nothing for a typical few."""
    names = text.replace(",", " ").split() or _TYPICAL.split()
    return [_case(name) for name in (catalogue() if names == ["all"] else names)]
