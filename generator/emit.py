"""Renders a compiled process through the templates."""

from functools import cache
from pathlib import Path

import jinja2

from generator.process import BuildOptions
from generator.program import compile_process

TEMPLATES = Path(__file__).resolve().parent.parent / "templates"
SOURCES = ("amplitudes.h", "amplitudes.cpp", "general.cpp", "channels.h", "process.cpp", "main.cpp")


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


def emit_sources(options: BuildOptions) -> dict[str, str]:
    """The text of each generated file, by its name."""
    program = compile_process(options)
    return {
        name: _environment().get_template(f"{name}.j2").render(program=program, options=options)
        for name in SOURCES
    }
