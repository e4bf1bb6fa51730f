"""What a picture shows, taken from JSON results and scans."""

import difflib
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np
from numpy.typing import NDArray

from caliburn.errors import InputError

MOST_PANELS = 16

Document = Mapping[str, Any]


@dataclass(frozen=True)
class Series:
    label: str
    x: Sequence[float | str]
    """The bin edges of a histogram, or the values of a scan."""
    sigma_pb: NDArray[np.float64]
    error_pb: NDArray[np.float64]
    is_measured: bool = False


@dataclass(frozen=True)
class Panel:
    quantity: str
    """An observable, or the card key of a scan."""
    is_scan: bool
    log_x: bool
    series: list[Series]


def _series(label: str, x: Sequence[float | str], record: Document, size: int) -> Series:
    sigma, error = (np.array(record[key], dtype=float) for key in ("sigma_pb", "error_pb"))
    if not size or sigma.shape != (size,) or error.shape != (size,) or (error < 0).any():
        raise ValueError("the columns do not fit")
    return Series(label, x, sigma, error, bool(record.get("is_measured")))


def _panels_of_one(document: Document, label: str) -> dict[str, Panel]:
    if "curves" in document:
        values, key = document["values"], str(document["key"])
        x = values if all(type(v) in (int, float) for v in values) else list(map(str, values))
        curves = [
            _series(", ".join(filter(None, [label, curve["label"]])), x, curve, len(x))
            for curve in document["curves"]
        ]
        return {key: Panel(key, True, False, curves)}
    panels = {}
    for histogram in document["histograms"]:
        edges = [float(edge) for edge in histogram["edges"]]
        series = [_series(label, edges, histogram, len(edges) - 1)]
        panel = Panel(str(histogram["observable"]), False, bool(histogram["log"]), series)
        panels[str(histogram["name"])] = panel
    return panels


def _chosen(panels: dict[str, Panel], names: Sequence[str]) -> list[Panel]:
    for name in names:
        if name not in panels:
            nearest = difflib.get_close_matches(name, panels, 1, 0)[0]
            raise InputError(f'there is no histogram "{name}"; did you mean "{nearest}"?')
    return [panels[name] for name in names or panels]


def panels_of(
    documents: Sequence[Document], labels: Sequence[str], names: Sequence[str]
) -> list[Panel]:
    """Histograms of one name, and scans of one key, share a panel."""
    panels: dict[str, Panel] = {}
    for number, (document, label) in enumerate(zip(documents, labels, strict=True), start=1):
        try:
            own = _panels_of_one(document, label)
        except (KeyError, TypeError, ValueError):
            raise InputError(f"result {number} is damaged, or not one of run or scan") from None
        if not own:
            raise InputError(
                f"the result of {document['process']} has no histogram; "
                "run it with a [[histogram]] or --histogram"
            )
        for name, panel in own.items():
            if name not in panels:
                panels[name] = panel
            elif "".join(panels[name].quantity.split()) == "".join(panel.quantity.split()):
                panels[name].series.extend(panel.series)
            else:
                raise InputError(
                    f'the histograms named "{name}" show different observables, '
                    f"{panels[name].quantity} and {panel.quantity}"
                )
    chosen = _chosen(panels, names)
    if len(chosen) > MOST_PANELS:
        raise InputError(f"a picture holds up to {MOST_PANELS} histograms; choose some by name")
    return chosen
