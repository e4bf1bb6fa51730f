"""Turns results and scans into a picture file."""

import os
from collections.abc import Iterable, Mapping, Sequence
from pathlib import Path
from typing import Protocol, runtime_checkable

from caliburn.errors import InputError
from caliburn.files import PathLike
from caliburn.outputs.files import check_output_paths, writing
from caliburn.plotting.measurements import read_measurements
from caliburn.plotting.series import Document, panels_of
from caliburn.records import read_record

_FORMATS = ("png", "pdf", "svg")


@runtime_checkable
class Recorded(Protocol):
    """A Result or a Scan."""

    @property
    def record(self) -> Document: ...


Source = Recorded | Document | PathLike


def check_picture_path(path: PathLike) -> str:
    """Returns the format that the name asks for."""
    file_format = Path(path).suffix.lower().removeprefix(".")
    if file_format not in _FORMATS:
        raise InputError(f'cannot tell the format of "{path}"; end the name in .png, .pdf or .svg')
    check_output_paths([path])
    return file_format


def _document(source: Source) -> Document:
    if isinstance(source, Recorded):
        return source.record
    return source if isinstance(source, Mapping) else read_record(source)


def _default_labels(sources: Sequence[Source], processes: list[str]) -> list[str]:
    if len(sources) == 1:
        return [""]
    if len(set(processes)) == len(processes):
        return processes
    return [
        Path(source).stem if isinstance(source, str | os.PathLike) else str(number)
        for number, source in enumerate(sources, start=1)
    ]


def plot(
    sources: Source | Iterable[Source],
    output: PathLike,
    *,
    histograms: Sequence[str] = (),
    weights: Sequence[str] | None = None,
    labels: Sequence[str] = (),
    title: str | None = None,
    log_y: bool = False,
    data: Sequence[PathLike] = (),
) -> None:
    """Draws results or scans, or their JSON files, over each other; all histograms by default.

    `weights` names the variations to draw, each with its ratio to the nominal result.
    `data` are CSV files of measured cross sections, to draw over a scan.
    """
    if isinstance(sources, Recorded | Mapping | str | os.PathLike):
        sources = [sources]
    sources = list(sources)
    if not sources:
        raise InputError("there is nothing to plot")
    if labels and len(labels) != len(sources):
        raise InputError(f"{len(labels)} labels for {len(sources)} results; give one for each")
    file_format = check_picture_path(output)
    check_output_paths(
        [output], inputs=[s for s in [*sources, *data] if isinstance(s, str | os.PathLike)]
    )

    documents = [_document(source) for source in sources]
    processes = [str(document["process"]) for document in documents]
    labels = [*(labels or _default_labels(sources, processes)), *[""] * len(data)]
    panels = panels_of([*documents, *map(read_measurements, data)], labels, histograms, weights)
    if title is None:
        title = f"e+ e- \N{RIGHTWARDS ARROW} {processes[0]}" if len(set(processes)) == 1 else ""

    # Matplotlib takes a second to load, which a refusal should not wait for.
    from caliburn.plotting.drawing import picture_of

    picture = picture_of(panels, title, log_y, file_format)
    with writing(output) as file:
        file.write(picture)
