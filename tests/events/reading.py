"""Reads a Les Houches file into arrays, with a strict XML parser."""

import gzip
from dataclasses import dataclass
from pathlib import Path
from xml.etree import ElementTree

import numpy as np

MOST_PARTICLES = 10
PARTICLE = np.dtype(
    [
        *((name, float) for name in ("id", "status", "mother", "last_mother", "colour", "anti")),
        ("p", float, 4),  # px, py, pz, E
        *((name, float) for name in ("mass", "lifetime", "helicity")),
    ]
)


def mass_of(p):
    squared = p[..., 3] ** 2 - (p[..., :3] ** 2).sum(axis=-1)
    return np.sign(squared) * np.sqrt(np.abs(squared))


@dataclass
class Sample:
    header: ElementTree.Element
    init: list[list[float]]
    subprocess: np.ndarray
    weight: np.ndarray
    particles: np.ndarray
    """By event and line, padded with zeros."""
    fermions: np.ndarray
    """Particles 3 to 6 of each event."""

    def momentum(self, *numbers):
        return sum(self.fermions["p"][:, number - 3] for number in numbers)

    def mass(self, *numbers):
        return mass_of(self.momentum(*numbers))

    def mother_id(self, number):
        """The resonance that a final particle comes from, or 0."""
        line = self.fermions["mother"][:, number - 3].astype(int) - 1
        return np.where(line > 0, self.particles["id"][np.arange(len(line)), line], 0)

    def share(self, chosen, among=True):
        """The share of the cross section in the chosen events, and its error."""
        weight = self.weight * among
        share = (weight * chosen).sum() / weight.sum()
        return share, np.linalg.norm(weight * (chosen - share)) / weight.sum()


def read_les_houches(path: Path) -> Sample:
    with gzip.open(path) if path.suffix == ".gz" else path.open("rb") as file:
        root = ElementTree.parse(file).getroot()
    assert root.attrib == {"version": "3.0"}
    events = [np.array(event.text.split(), dtype=float) for event in root.iter("event")]
    heads = np.array([numbers[:6] for numbers in events])
    particles = np.zeros((len(events), MOST_PARTICLES), PARTICLE)
    for lines, numbers in zip(particles, events, strict=True):
        lines[: int(numbers[0])] = numbers[6:].view(PARTICLE)
    last_four = heads[:, :1].astype(int) + np.arange(-4, 0)
    init = [list(map(float, line.split())) for line in root.find("init").text.strip().splitlines()]
    fermions = np.take_along_axis(particles, last_four, axis=1)
    return Sample(root.find("header"), init, heads[:, 1], heads[:, 2], particles, fermions)
