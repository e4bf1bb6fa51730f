"""Pythia's record as HepMC3 text."""

import math
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from typing import Any

from caliburn.showering.feed import INCOMING, HardEvent, Header

CLOSING_LINE = b"HepMC::Asciiv3-END_EVENT_LISTING\n\n"
LARGEST_EVENT_NUMBER = 2**31 - 1

_FINAL, _DECAYED, _BEAM = 1, 2, 4
_PARTICLE = "P %d %d %d %.15g %.15g %.15g %.15g %.15g %d\n"
_FIRST_AFTER_BEAMS = 3


@dataclass(frozen=True)
class Graph:
    """The part of an event's text that does not depend on the events before it."""

    counts: bytes
    """Of vertices and particles."""
    text: bytes
    imbalance: float
    """The largest component of the final minus the incoming momentum, over the incoming energy."""


def _escaped(text: str) -> str:
    return text.replace("\\", "\\\\").replace("\n", "\\|")


def header_text(
    header: Header, weight_names: Iterable[str], version: str, settings: Sequence[str]
) -> bytes:
    opening, start, *ours = header.hepmc_header.splitlines()
    # HepMC3 splits the names at blanks.
    names = "\n".join("_".join(name.split()) or "_" for name in weight_names)
    lines = [opening, start, f"W {_escaped(names)}", *ours]
    lines.append("T " + _escaped(f"Pythia8\n{version}\nshowers, hadronisation and decays"))
    lines.append("A pythia_settings " + _escaped("\n".join(settings)))
    return "\n".join([*lines, ""]).encode()


def _beam_lines(header: Header, event: HardEvent, record: Any) -> list[str]:
    """Pythia's beams lie on the z axis. In our files, the incoming lines show their directions."""
    lines = []
    for index, line in enumerate(event.with_status(INCOMING), start=1):
        beam = record[index]
        direction = (line.px, line.py, line.pz) if header.is_ours else (0, 0, beam.pz())
        energy = header.beam_energies[index - 1]
        stretch = math.sqrt(energy**2 - beam.m2()) / math.hypot(*direction)
        momentum = [stretch * component for component in direction]
        lines.append(_PARTICLE % (index, 0, beam.id(), *momentum, energy, beam.m(), _BEAM))
    return lines


def _vertex_line(vertex: int, mothers: Iterable[int], daughter: Any) -> str:
    line = f"V {vertex} 0 [{','.join(map(str, mothers))}]"
    if not daughter.hasVertex():
        return line + "\n"
    place = (daughter.xProd(), daughter.yProd(), daughter.zProd(), daughter.tProd())
    return line + " @ " + " ".join(f"{coordinate:.10g}" for coordinate in place) + "\n"


def _flow_lines(index: int, parton: Any) -> list[str]:
    flows = enumerate((parton.col(), parton.acol()), start=1)
    return [f"A {index} flow{number} {tag}\n" for number, tag in flows if tag]


def graph_of(header: Header, event: HardEvent, record: Any) -> Graph:
    """Without initial-state showers, every mother comes before its daughters."""
    attributes = [f"A 0 event_scale {event.scale}\nA 0 signal_process_id {event.process}\n"]
    lines = _beam_lines(header, event, record)
    incoming = [(line.px, line.py, line.pz, line.e) for line in event.with_status(INCOMING)]
    balance = [tuple(-component for component in momentum) for momentum in incoming]
    end_vertices: dict[int, int] = {}
    vertices = 0
    for index in range(_FIRST_AFTER_BEAMS, record.size()):
        particle = record[index]
        vertex = end_vertices.get(particle.mother1())
        if vertex is None:
            vertices += 1
            vertex = -vertices
            mothers = [mother for mother in particle.motherList() if mother not in end_vertices]
            end_vertices.update(dict.fromkeys(mothers, vertex))
            lines.append(_vertex_line(vertex, mothers, particle))
        status = particle.statusHepMC()
        momentum = (particle.px(), particle.py(), particle.pz(), particle.e())
        lines.append(_PARTICLE % (index, vertex, particle.id(), *momentum, particle.m(), status))
        if status == _FINAL:
            balance.append(momentum)
        elif status != _DECAYED:
            attributes += _flow_lines(index, particle)
    imbalance = max(abs(sum(components)) for components in zip(*balance, strict=True))
    return Graph(
        counts=b"%d %d" % (vertices, record.size() - 1),
        text="".join(attributes + lines).encode(),
        imbalance=imbalance / sum(momentum[3] for momentum in incoming),
    )


def event_text(number: int, weights: Iterable[float], cross_sections: bytes, graph: Graph) -> bytes:
    return b"E %d %b\nU GEV MM\nW %b\nA 0 GenCrossSection %b\n%b" % (
        (number - 1) % LARGEST_EVENT_NUMBER + 1,
        graph.counts,
        " ".join(map(repr, weights)).encode(),
        cross_sections,
        graph.text,
    )
