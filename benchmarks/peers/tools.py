"""Running a peer on one core and reading its CPU time; filling in its cards."""

import gzip
import os
import resource
import subprocess
from collections.abc import Mapping, Sequence
from pathlib import Path
from string import Template

from benchmarks.peers import lep2

CARDS = Path(__file__).resolve().parent / "cards"
Command = list[str | Path]


class PeerError(Exception):
    """A program failed, or printed something that we cannot read."""


def run(
    command: Sequence[str | Path],
    log: Path,
    environment: Mapping[str, str] | None = None,
    stdin: str = "",
) -> float:
    """Run a command in the log's directory, and return the CPU seconds of its process tree."""
    log.parent.mkdir(parents=True, exist_ok=True)
    before = resource.getrusage(resource.RUSAGE_CHILDREN)
    with log.open("w") as output, log.with_suffix(".err").open("w") as errors:
        status = subprocess.run(
            command,
            cwd=log.parent,
            env={**os.environ, "OMP_NUM_THREADS": "1", **(environment or {})},
            input=stdin,
            text=True,
            stdout=output,
            stderr=errors,
            check=False,
        ).returncode
    if status != 0:
        raise PeerError(f"{Path(command[0]).name} exited with {status}; see {log} and its .err")
    after = resource.getrusage(resource.RUSAGE_CHILDREN)
    return after.ru_utime + after.ru_stime - before.ru_utime - before.ru_stime


def card(name: str, **fields: object) -> str:
    """A card with the lep2 inputs and the given fields filled in."""
    return Template((CARDS / name).read_text()).substitute(lep2.card_fields(), **fields)


def write(path: Path, text: str) -> Path:
    path.parent.mkdir(parents=True, exist_ok=True)
    path.write_text(text)
    return path


def tagged_numbers(log: Path, tag: str) -> list[float]:
    """The numbers on a probe's `TAG NUMBER` lines."""
    lines = [line.split() for line in log.read_text().splitlines()]
    return [float(words[1]) for words in lines if words[:1] == [tag]]


def count_events(path: Path) -> int:
    """The number of events in a Les Houches file, which is then deleted."""
    with gzip.open(path, "rt") if path.suffix == ".gz" else path.open() as file:
        count = sum(line.lstrip().startswith("</event>") for line in file)
    path.unlink()
    if count == 0:
        raise PeerError(f"{path} has no events")
    return count
