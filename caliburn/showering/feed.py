"""The events of a Les Houches file, as runtime/files/shower_feed.cpp reads and hands them on."""

import json
import math
import os
import subprocess
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from typing import IO, NamedTuple, cast

from caliburn.building.toolchain import file_tool
from caliburn.errors import InputError, RunError
from caliburn.files import PathLike

ELECTRON, TAU, HIGGS = 11, 15, 25
INCOMING, OUTGOING = -1, 1


class Line(NamedTuple):
    """In the order of Pythia's LHAup::addParticle."""

    pdg_id: int
    status: int
    mother: int
    last_mother: int
    colour: int
    anticolour: int
    px: float
    py: float
    pz: float
    e: float
    mass: float
    lifetime: float
    spin: float
    start_scale: float


@dataclass(frozen=True)
class HardEvent:
    process: int
    scale: float
    alphas: list[float]
    has_scales: bool
    """Whether the file itself gives the scales."""
    weights: dict[str, float]
    lines: list[Line]

    @classmethod
    def parse(cls, text: bytes) -> "HardEvent":
        fields = json.loads(text)
        return cls(lines=list(map(Line._make, fields.pop("particles"))), **fields)

    def with_status(self, status: int) -> list[Line]:
        return [line for line in self.lines if line.status == status]

    def taus(self, *, from_higgs: bool) -> list[Line]:
        taus = (line for line in self.with_status(OUTGOING) if abs(line.pdg_id) == TAU)
        return [tau for tau in taus if (self.lines[tau.mother - 1].pdg_id == HIGGS) == from_higgs]


@dataclass(frozen=True)
class Header:
    beam_ids: tuple[int, int]
    beam_energies: tuple[float, float]
    sigma_pb: float
    error_pb: float
    hepmc_header: str
    """Without the names of the weights."""
    is_ours: bool
    cores: int
    """That a run would use here."""

    @classmethod
    def parse(cls, text: bytes) -> "Header":
        fields = json.loads(text)
        beams, processes = fields["beams"], fields["processes"]
        return cls(
            beam_ids=(int(beams[0]), int(beams[1])),
            beam_energies=(beams[2], beams[3]),
            sigma_pb=math.fsum(process["sigma_pb"] for process in processes),
            error_pb=math.hypot(*(process["error_pb"] for process in processes)),
            hepmc_header=fields["hepmc_header"],
            is_ours=fields["is_ours"],
            cores=fields["cores"],
        )


def _lines(tool: subprocess.Popen[bytes]) -> Iterator[bytes]:
    yield from (line for line in cast("IO[bytes]", tool.stdout) if line.endswith(b"\n"))
    message = cast("IO[bytes]", tool.stderr).read().decode(errors="replace")
    if tool.wait() != 0:
        failure = InputError if tool.returncode == 2 else RunError
        raise failure(message.removeprefix("error: ").strip() or "the reader of events was killed")


@contextmanager
def feed(source: PathLike) -> Iterator[tuple[Header, Iterator[bytes]]]:
    """Gives the header, and the text of each event for HardEvent.parse."""
    command = [str(file_tool()), "feed", os.fspath(source)]
    # The source may name an open descriptor, as the shell's <(...) does.
    with subprocess.Popen(
        command, stdout=subprocess.PIPE, stderr=subprocess.PIPE, close_fds=False
    ) as tool:
        try:
            lines = _lines(tool)
            header = Header.parse(next(lines))
            if sorted(header.beam_ids) != [-ELECTRON, ELECTRON]:
                first, second = header.beam_ids
                raise InputError(
                    f'"{source}" has the beams {first} and {second}; the shower takes e+ e- only'
                )
            yield header, lines
        finally:
            tool.kill()
