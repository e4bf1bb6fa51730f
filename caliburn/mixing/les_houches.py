"""Joins the headers, and relabels the events, of Les Houches files."""

import re
from collections.abc import Mapping, Sequence
from pathlib import Path

from caliburn.errors import InputError
from caliburn.mixing.parts import FORMAT_VERSION, Subprocess, scaled_weight
from caliburn.mixing.reader import records

_HEADER = re.compile(
    rb'<LesHouchesEvents version="3.0">\n<header>\n'
    rb'(?P<card><caliburn format="%d" [^<]*</caliburn>)\n'
    rb"(?:<caliburn_members>[^<]*</caliburn_members>\n)?</header>\n"
    rb"<init>\n(?P<beams>.*) 1\n\S+ \S+ (?P<weight>\S+) 1\n(?P<generator><generator .*)\n</init>"
    % FORMAT_VERSION
)


def _fields(path: Path, header: bytes) -> re.Match[bytes]:
    if (match := _HEADER.fullmatch(header)) is None:
        raise InputError(f'"{path}" is not one run of Caliburn in format {FORMAT_VERSION}')
    return match


class LesHouches:
    event_start = b"<event>\n"
    closing_line = b"</LesHouchesEvents>\n"

    def __init__(self, subprocesses: Sequence[Subprocess]) -> None:
        self._subprocesses = subprocesses

    def header(self, headers: Mapping[Path, bytes]) -> bytes:
        fields = {path: _fields(path, text) for path, text in headers.items()}
        first_path, first = next(iter(fields.items()))
        for path, match in fields.items():
            if match["beams"] != first["beams"]:
                raise InputError(f'"{first_path}" and "{path}" have different beams')

        lines = [b'<LesHouchesEvents version="3.0">', b"<header>"]
        lines += [match["card"] for match in fields.values()]
        lines += [b"</header>", b"<init>", b"%s %d" % (first["beams"], len(self._subprocesses))]
        for number, process in enumerate(self._subprocesses, start=1):
            weight = max(float(fields[p.path]["weight"]) * p.weight_factor for p in process.parts)
            lines.append(b"%r %r %.11e %d" % (process.sigma_pb, process.error_pb, weight, number))
        return b"\n".join([*lines, first["generator"], b"</init>\n"])

    def event(self, text: bytes, number: int, subprocess: int, weight_factor: float) -> bytes:
        size, _, weight, rest = text.split(maxsplit=3)
        weight = scaled_weight(weight, weight_factor)
        return b"<event>\n %s %d %s %s\n" % (size, subprocess, weight, rest)


def unit_weight_of(path: Path) -> float:
    """The weight of the events of an unweighted file, but for the overweight ones."""
    header = next(records(path, LesHouches.event_start, LesHouches.closing_line))
    return float(_fields(path, header)["weight"])
