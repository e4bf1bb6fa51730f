"""Joins the headers, and relabels the events, of HepMC3 files."""

from collections.abc import Mapping, Sequence
from pathlib import Path

from caliburn.errors import InputError
from caliburn.mixing.parts import FORMAT_VERSION, Subprocess, scaled_weight, total_of

_FORMAT_LINE = b"A caliburn_format %d" % FORMAT_VERSION
_LARGEST_EVENT_NUMBER = 2**31 - 1


class HepMC:
    event_start = b"E "
    closing_line = b"HepMC::Asciiv3-END_EVENT_LISTING\n"

    def __init__(self, subprocesses: Sequence[Subprocess]) -> None:
        self._cross_section = b"A 0 GenCrossSection %.8e %.8e -1 -1" % total_of(subprocesses)

    def header(self, headers: Mapping[Path, bytes]) -> bytes:
        """The attributes of the n-th run get the suffix _n."""
        first = next(iter(headers.values())).split(b"\n")
        lines = [line for line in first if not line.startswith(b"A ")] + [_FORMAT_LINE]
        for number, (path, text) in enumerate(headers.items(), start=1):
            attributes = [line for line in text.split(b"\n") if line.startswith(b"A ")]
            if _FORMAT_LINE not in attributes or b"\nA caliburn_card " not in text:
                raise InputError(f'"{path}" is not one run of Caliburn in format {FORMAT_VERSION}')
            attributes.remove(_FORMAT_LINE)
            for attribute in attributes:
                _, name, value = attribute.split(b" ", 2)
                lines.append(b"A %s_%d %s" % (name, number, value))
        return b"\n".join(lines) + b"\n"

    def event(self, text: bytes, number: int, subprocess: int, weight_factor: float) -> bytes:
        counts, units, weight, cross_section, rest = text.split(b"\n", 4)
        if not weight.startswith(b"W ") or not cross_section.startswith(b"A 0 GenCrossSection"):
            raise ValueError("no weight or cross section")
        rest = rest.replace(b"A 0 signal_process_id 1\n", b"")
        return b"E %d %s\n%s\nW %s\n%s\nA 0 signal_process_id %d\n%s\n" % (
            (number - 1) % _LARGEST_EVENT_NUMBER + 1,
            counts.partition(b" ")[2],
            units,
            scaled_weight(weight[2:], weight_factor),
            self._cross_section,
            subprocess,
            rest,
        )
