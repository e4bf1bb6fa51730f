"""What to build: a process or a sample and its options, checked, from what a user typed."""

import hashlib
import os
from collections.abc import Iterable
from dataclasses import dataclass
from pathlib import Path
from typing import Literal, cast, get_args

from caliburn.files import PathLike
from generator.names import parse_flavours
from generator.process import BuildOptions, Gauge, InputError
from generator.samples import Sample, parse_sample

_LARGEST_CUTS_FILE_MIB = 16
_LONGEST_NAME = 80

Variant = Literal["native", "one-lane", "sse2", "avx2", "avx512", "generic"]
"""A build of the runtime's vector code, as CMakeLists.txt declares it."""


@dataclass(frozen=True)
class BuildRequest:
    sample: Sample
    options: BuildOptions
    cuts: Path | None = None
    variant: Variant = "native"
    mpi: bool = False

    @property
    def name(self) -> str:
        """The sample's, as far as it suits a file."""
        name = self.sample.name.replace(",", "+")
        if len(name) <= _LONGEST_NAME:
            return name
        return f"{name.partition('+')[0]}+{hashlib.sha256(name.encode()).hexdigest()[:12]}"

    @property
    def binary(self) -> str:
        """Its name in the build's directory, where it shares its objects with the other kind."""
        return self.name + (".mpi" if self.mpi else "")

    @property
    def key(self) -> str:
        """Names the build's directory, so that builds with other options stay beside it."""
        parts = [self.name]
        if self.options.massless:
            parts.append("-".join(["massless", *(f.name for f in sorted(self.options.massless))]))
        if self.options.gauge != "unitary":
            parts.append(self.options.gauge)
        if self.cuts:
            parts.append("cuts-" + hashlib.sha256(bytes(self.cuts)).hexdigest()[:12])
        if self.variant != "native":
            parts.append(self.variant)
        return ".".join(parts)


def _cuts_file(name: PathLike) -> Path:
    path = Path(name).absolute()
    if not os.access(path, os.R_OK) or not path.is_file():
        raise InputError(f'cannot read the cuts file "{name}"')
    if path.stat().st_size > _LARGEST_CUTS_FILE_MIB << 20:
        raise InputError(f'"{name}" is larger than the limit of {_LARGEST_CUTS_FILE_MIB} MiB')
    if not str(path).isprintable():
        raise InputError(f"the path of the cuts file has a control character: {str(path)!r}")
    return path


def parse_request(
    process: str,
    massless: str | Iterable[str] = (),
    gauge: str = "unitary",
    cuts: PathLike | None = None,
    variant: Variant = "native",
) -> BuildRequest:
    sample = parse_sample(process)
    flavours = parse_flavours(massless if isinstance(massless, str) else ",".join(massless))
    if gauge.lower() not in get_args(Gauge):
        raise InputError(f'unknown gauge "{gauge}"; the gauges are "unitary" and "feynman"')
    path = _cuts_file(cuts) if cuts else None
    name = path.name if path else ""
    options = BuildOptions(flavours, cast("Gauge", gauge.lower()), name)
    return BuildRequest(sample, options, path, variant)
