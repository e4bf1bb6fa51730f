"""Draws panels with Matplotlib and mplhep."""

import io
import math
import re
from collections.abc import Sequence
from dataclasses import replace
from typing import Any

import matplotlib.style
import mplhep
import numpy as np
from matplotlib.axes import Axes
from matplotlib.figure import Figure
from matplotlib.gridspec import SubplotSpec

from caliburn.plotting.series import Panel, Series

_PANEL_INCHES = (6.4, 4.6)
_STYLE = {
    "font.size": 13,
    "axes.linewidth": 1.0,
    "axes.labelsize": "medium",
    "axes.titlesize": "medium",
    "xtick.major.size": 7,
    "ytick.major.size": 7,
    "xtick.minor.size": 3.5,
    "ytick.minor.size": 3.5,
    "mathtext.default": "regular",
}
_UNITS = {
    "GeV": r"(energy|pt|et|q|mass|recoil)\b|sqrt_shat|photon"
    r"|beams\.(sqrt_s|energy)|model\.(mass_[zwh]|width_)|masses\.|yukawa\.",
    "deg": r"(theta|angle)\b",
    "rad": r"(delta_)?phi\b|beams\.crossing_angle",
}


def unit_of(quantity: str) -> str:
    """Of an observable or a card key; empty for a pure number."""
    for unit, names in _UNITS.items():
        if re.match(rf"(abs\s*\(|\|)?\s*({names})", quantity, re.IGNORECASE):
            return unit
    return ""


def _plain(text: str) -> str:
    """Matplotlib would take text between dollar signs for a formula."""
    return "".join(c if c.isprintable() else " " for c in text).replace("$", r"\$")


def _draw_scan(axes: Axes, series: Series, colour: str, scale: float) -> Any:
    is_numeric = not isinstance(series.x[0], str)
    order = np.argsort(series.x) if is_numeric else np.arange(len(series.x))
    x = np.array(series.x if is_numeric else [_plain(str(value)) for value in series.x])
    return axes.errorbar(
        x[order],
        series.sigma_pb[order] * scale,
        series.error_pb[order] * scale,
        fmt="o-" if is_numeric and not series.is_measured else "o",
        markersize=3.5,
        color="black" if series.is_measured else colour,
    )


def _draw_histogram(axes: Axes, series: Series, colour: str, scale: float) -> Any:
    per_width = scale / np.diff(np.array(series.x, dtype=float))
    artists = mplhep.histplot(
        series.sigma_pb * per_width,
        bins=series.x,
        yerr=series.error_pb * per_width,
        color=colour,
        flow="none",
        ax=axes,
    )
    return artists[0].stairs


def _draw_panel(axes: Axes, panel: Panel, log_y: bool) -> None:
    largest = max(series.sigma_pb.max() for series in panel.series)
    unit, scale = ("pb", 1.0) if largest >= 0.05 else ("fb", 1e3)
    draw = _draw_scan if panel.is_scan else _draw_histogram
    handles = [draw(axes, series, f"C{n}", scale) for n, series in enumerate(panel.series)]
    if any(series.label for series in panel.series):
        axes.legend(handles, [_plain(series.label or "Caliburn") for series in panel.series])

    x_unit = unit_of(panel.quantity)
    name = "\N{SQUARE ROOT}s" if panel.quantity == "beams.sqrt_s" else _plain(panel.quantity)
    axes.set_xlabel(f"{name} [{x_unit}]" if x_unit else name)
    if panel.is_scan:
        axes.set_ylabel(rf"$\sigma$ [{unit}]")
    else:
        axes.set_ylabel(rf"d$\sigma$/d {name} [{unit}{'/' if x_unit else ''}{x_unit}]")
        axes.margins(x=0)
    if panel.log_x:
        axes.set_xscale("log")
    if log_y and largest > 0:
        axes.set_yscale("log")
    elif not panel.is_scan:
        axes.set_ylim(bottom=0)


def _draw_ratios(axes: Axes, panel: Panel) -> None:
    """Without error bars: a variation shares most of its error with the nominal result."""
    axes.axhline(1, color="grey", linewidth=1)
    for number, series in enumerate(panel.series):
        if series.nominal_pb is None:
            continue
        ratio = series.sigma_pb / np.where(series.nominal_pb > 0, series.nominal_pb, np.nan)
        if panel.is_scan:
            _draw_scan(axes, replace(series, sigma_pb=ratio, error_pb=0 * ratio), f"C{number}", 1)
        else:
            edges = np.array(series.x, dtype=float)
            axes.stairs(ratio, edges, baseline=None, color=f"C{number}", linewidth=1.5)
    axes.set_ylabel("ratio", loc="center")
    axes.ticklabel_format(axis="y", useOffset=False)
    if not panel.is_scan:
        axes.margins(x=0)


def _add_panel(figure: Figure, place: SubplotSpec, panel: Panel, log_y: bool) -> Axes:
    if all(series.nominal_pb is None for series in panel.series):
        axes = figure.add_subplot(place)
        _draw_panel(axes, panel, log_y)
        return axes
    parts = place.subgridspec(2, 1, height_ratios=(5, 2), hspace=0)
    axes = figure.add_subplot(parts[0])
    _draw_panel(axes, panel, log_y)
    below = figure.add_subplot(parts[1], sharex=axes)
    _draw_ratios(below, panel)
    below.set_xlabel(axes.get_xlabel())
    axes.set_xlabel("")
    axes.tick_params(labelbottom=False)
    return axes


def picture_of(panels: Sequence[Panel], title: str, log_y: bool, file_format: str) -> bytes:
    columns = math.ceil(math.sqrt(len(panels)))
    rows = math.ceil(len(panels) / columns)
    size = (_PANEL_INCHES[0] * columns, _PANEL_INCHES[1] * rows)
    picture = io.BytesIO()
    with matplotlib.style.context([mplhep.style.ROOT, _STYLE]):
        figure = Figure(figsize=size, layout="constrained")
        places = figure.add_gridspec(rows, columns)
        for number, panel in enumerate(panels):
            axes = _add_panel(figure, places[number], panel, log_y)
            axes.set_title(_plain(title), loc="left")
        figure.savefig(picture, format=file_format, dpi=120)
    return picture.getvalue()
