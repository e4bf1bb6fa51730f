"""What a picture shows, taken from JSON results and scans."""

import difflib
import warnings
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from typing import Any

import numpy as np
from numpy.typing import NDArray

from caliburn.errors import InputError

MOST_PANELS = 16
_WEIGHTS_BY_DEFAULT = 8
"""More would share their colours."""

Document = Mapping[str, Any]


@dataclass(frozen=True)
class Series:
    label: str
    x: Sequence[float | str]
    """The bin edges of a histogram, or the values of a scan."""
    sigma_pb: NDArray[np.float64]
    error_pb: NDArray[np.float64]
    is_measured: bool = False
    nominal_pb: NDArray[np.float64] | None = None
    """For a variation: what its ratio is taken to."""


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


def _with_variations(nominal: Series, records: Mapping[str, Document]) -> list[Series]:
    def variation(name: str) -> Series:
        label = ", ".join(filter(None, [nominal.label, name]))
        series = _series(label, nominal.x, records[name], len(nominal.sigma_pb))
        return replace(series, nominal_pb=nominal.sigma_pb)

    if not records:
        return [nominal]
    return [replace(nominal, label=nominal.label or "nominal"), *map(variation, records)]


def _weights_of(result: Document, names: Sequence[str]) -> dict[str, Document]:
    return {each["name"]: each for each in result.get("weights", []) if each["name"] in names}


def _scanned_weights(curve: Document, names: Sequence[str]) -> dict[str, Document]:
    points = [_weights_of(result, names) for result in curve.get("results", [])]
    return {
        name: {key: [point[name][key] for point in points] for key in ("sigma_pb", "error_pb")}
        for name in (points[0] if points else ())
    }


def _panels_of_one(document: Document, label: str, weights: Sequence[str]) -> dict[str, Panel]:
    if "curves" in document:
        values, key = document["values"], str(document["key"])
        x = values if all(type(v) in (int, float) for v in values) else list(map(str, values))
        curves = []
        for curve in document["curves"]:
            nominal = _series(", ".join(filter(None, [label, curve["label"]])), x, curve, len(x))
            curves += _with_variations(nominal, _scanned_weights(curve, weights))
        return {key: Panel(key, True, False, curves)}
    panels = {}
    for index, histogram in enumerate(document["histograms"]):
        edges = [float(edge) for edge in histogram["edges"]]
        varied = {
            name: weight["histograms"][index]
            for name, weight in _weights_of(document, weights).items()
            if weight["histograms"]
        }
        series = _with_variations(_series(label, edges, histogram, len(edges) - 1), varied)
        panel = Panel(str(histogram["observable"]), False, bool(histogram["log"]), series)
        panels[str(histogram["name"])] = panel
    return panels


def _chosen(panels: dict[str, Panel], names: Sequence[str]) -> list[Panel]:
    for name in names:
        if name not in panels:
            nearest = difflib.get_close_matches(name, panels, 1, 0)[0]
            raise InputError(f'there is no histogram "{name}"; did you mean "{nearest}"?')
    return [panels[name] for name in names or panels]


def _weight_names(document: Document) -> list[str]:
    curves = document.get("curves", [])
    results = [document, *(result for curve in curves for result in curve.get("results", []))]
    return [str(weight["name"]) for result in results for weight in result.get("weights", [])]


def _chosen_weights(documents: Sequence[Document], asked: Sequence[str] | None) -> Sequence[str]:
    try:
        known = list(dict.fromkeys(name for each in documents for name in _weight_names(each)))
    except (AttributeError, KeyError, TypeError):
        raise InputError("a result is damaged, or not one of run or scan") from None
    for name in asked or ():
        if name not in known:
            nearest = difflib.get_close_matches(name, known, 1, 0)
            hint = f'; did you mean "{nearest[0]}"?' if nearest else ", nor any other"
            raise InputError(f'there is no weight "{name}"{hint}')
    if asked is None and len(known) > _WEIGHTS_BY_DEFAULT:
        warnings.warn(
            f"only the first {_WEIGHTS_BY_DEFAULT} of {len(known)} weights are drawn; "
            "choose others with the --weight of caliburn plot",
            stacklevel=4,
        )
    return known[:_WEIGHTS_BY_DEFAULT] if asked is None else asked


def panels_of(
    documents: Sequence[Document],
    labels: Sequence[str],
    names: Sequence[str],
    weights: Sequence[str] | None = None,
) -> list[Panel]:
    """Histograms of one name, and scans of one key, share a panel."""
    weights = _chosen_weights(documents, weights)
    panels: dict[str, Panel] = {}
    for number, (document, label) in enumerate(zip(documents, labels, strict=True), start=1):
        try:
            own = _panels_of_one(document, label, weights)
        except (LookupError, TypeError, ValueError):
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
