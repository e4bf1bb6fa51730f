"""Renders a compiled process through the templates."""

import math
from functools import cache
from pathlib import Path

import jinja2

from generator.process import BuildOptions
from generator.program import Program
from generator.samples import Sample
from generator.sharing import compile_sample

TEMPLATES = Path(__file__).resolve().parent.parent / "templates"
SOURCES_OF_A_PART = ("amplitudes.h", "amplitudes.cpp", "general.cpp", "channels.h", "process.cpp")
# Processes in one file compile their kernels once, which is most of the time. Several files
# compile at once.
PROGRAMS_IN_A_PART = 16


def _string_literal(text: str) -> str:
    """Users' text stays text, whatever it holds."""
    plain = (
        chr(b) if chr(b) in "-_." or bytes([b]).isalnum() else f"\\{b:03o}"
        for b in text.encode(errors="surrogateescape")
    )
    return f'"{"".join(plain)}"'


@cache
def _environment() -> jinja2.Environment:
    environment = jinja2.Environment(
        loader=jinja2.FileSystemLoader(TEMPLATES),
        undefined=jinja2.StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
        keep_trailing_newline=True,
    )
    environment.filters["kind"] = lambda value: type(value).__name__
    environment.filters["string_literal"] = _string_literal
    return environment


def emit_sources(sample: Sample, options: BuildOptions) -> dict[str, str]:
    """The text of each generated file, by its name."""
    entries = compile_sample(sample, options)
    programs = list(dict.fromkeys(entry.program for entry in entries))

    def render(name: str, programs: list[Program], part: str = "") -> str:
        template = _environment().get_template(f"{name}.j2")
        return template.render(
            sample=sample, options=options, entries=entries, programs=programs, part=part
        )

    sources = {"main.cpp": render("main.cpp", [])}
    count = math.ceil(len(programs) / PROGRAMS_IN_A_PART)
    for index in range(count):
        part = f"_{index + 1}" if index else ""
        for name in SOURCES_OF_A_PART:
            sources[name.replace(".", f"{part}.")] = render(name, programs[index::count], part)
    return sources
