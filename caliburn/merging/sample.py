"""What an event file tells about the job that wrote it."""

import html
import math
import re
import tomllib
from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path

from caliburn.errors import InputError
from caliburn.merging.job import Job
from caliburn.mixing.hepmc import HepMC
from caliburn.mixing.les_houches import LesHouches
from caliburn.mixing.mix import format_suffix
from caliburn.mixing.reader import records


@dataclass(frozen=True)
class Sample:
    job: Job
    unit_weight: float
    """The least weight, which all unweighted events have but the overweight ones."""
    overweight_count: int
    weight_sum: float


def is_les_houches(path: Path) -> bool:
    return format_suffix(path) == ".lhe"


def _only_match(pattern: str, text: bytes) -> str:
    (match,) = re.findall(pattern, text.decode())
    return str(match)


def _job(path: Path, process: str, card: str, cross_section: str, count: int) -> Job:
    sigma, error = map(float, cross_section.split())
    record = {
        "process": process,
        "fingerprint": _only_match(r"^# fingerprint (\w+)\n", card.encode()),
        "sigma_pb": sigma,
        "error_pb": error,
        "settings": tomllib.loads(card),
        "histograms": [],
    }
    return Job(path, record, count)


def _sample(path: Path, header: bytes, events: Iterator[bytes]) -> Sample:
    les_houches = is_les_houches(path)
    count, unit_count, unit, total, event = 0, 0, math.inf, 0.0, b""
    for event in events:
        weight = float(event.split(None, 3)[2] if les_houches else event.split(b"\n", 3)[2][2:])
        if weight < unit:
            unit, unit_count = weight, 0
        count, unit_count, total = count + 1, unit_count + (weight == unit), total + weight
    if count == 0:
        raise InputError(f'"{path}" has no events; resume its run')
    if les_houches:
        process = _only_match(r'<caliburn [^>]*process="([^"]+)"', header)
        card = html.unescape(_only_match(r"<caliburn [^>]*>\n([^<]*)", header))
        cross_section = _only_match(r"<init>\n.*\n(\S+ \S+)", header)
    else:
        process = _only_match(r"\nA caliburn_process (.*)", header)
        escaped = _only_match(r"\nA caliburn_card (.*)", header)
        card = re.sub(r"\\(.)", lambda match: "\n" if match[1] == "|" else match[1], escaped)
        cross_section = _only_match(r"GenCrossSection (\S+ \S+)", event)
    return Sample(_job(path, process, card, cross_section, count), unit, count - unit_count, total)


def read_sample(path: Path) -> Sample:
    """Reads the whole file, so that one that is cut short is refused before any is written."""
    layout = LesHouches if is_les_houches(path) else HepMC
    events = records(path, layout.event_start, layout.closing_line)
    try:
        return _sample(path, next(events), events)
    except InputError:
        raise
    except (ValueError, IndexError):
        raise InputError(f'"{path}" is damaged, or not the event file of one run') from None
