"""Checks that the runtime's directories include each other one way only."""

import re
from collections.abc import Iterator
from pathlib import Path

_INCLUDE = re.compile(r'\s*#\s*include\s*["<]([^">]+)[">]')


def layers_of(runtime: Path) -> list[str]:
    """Lowest first."""
    lines = (runtime / "layers.txt").read_text().splitlines()
    return [line.split()[0] for line in lines if not line.startswith("#")]


def _included(file: Path, runtime: Path) -> Iterator[tuple[int, Path]]:
    """The runtime's files that a file includes, however it spells them, with their lines."""
    for number, line in enumerate(file.read_text().splitlines(), start=1):
        if match := _INCLUDE.match(line):
            places = ((folder / match[1]).resolve() for folder in (file.parent, runtime))
            found = next((place for place in places if place.is_file()), None)
            if found is not None and found.is_relative_to(runtime):
                yield number, found.relative_to(runtime)


def layer_faults(runtime: Path) -> Iterator[str]:
    runtime = runtime.resolve()
    rank = {layer: index for index, layer in enumerate(layers_of(runtime))}
    for file in sorted([*runtime.rglob("*.h"), *runtime.rglob("*.cpp")]):
        layer = file.relative_to(runtime).parts[0]
        if layer not in rank:
            yield f"{file}: it is in no layer of runtime/layers.txt"
            continue
        for number, header in _included(file, runtime):
            if rank.get(header.parts[0], len(rank)) > rank[layer]:
                yield f"{file}:{number}: {header} is in a layer above {layer}"
