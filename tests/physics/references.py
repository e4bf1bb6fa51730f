"""The reference values, and the processes that `make test` builds."""

import json
from collections import defaultdict
from functools import cache
from pathlib import Path

import pytest

from generator.catalogue import catalogue

DATA = Path(__file__).resolve().parents[1] / "data"

# One of each kind: W pairs with and without an electron, Higgs, identical quarks, two-photon
# with and without identical electrons, and a top that resonates.
QUICK_STATES = (
    "e-nebar-u-dbar",
    "mu-nmbar-u-dbar",
    "ne-nebar-b-bbar",
    "u-ubar-u-ubar",
    "e-ebar-mu-mubar",
    "e-ebar-e-ebar",
    "e-nebar-t-bbar",
)


def states(quick=QUICK_STATES, names=None):
    """All 108 states or `names` for `make test-all`, and the quick ones for `make test` too."""
    everything = [pytest.param(n, marks=pytest.mark.all_states) for n in names or catalogue()]
    return [*(pytest.param(name, id=f"quick-{name}") for name in quick), *everything]


@cache
def _points():
    files = [*sorted(DATA.glob("me2/*.jsonl")), *DATA.glob("gluons.jsonl")]
    return [json.loads(line) for path in files for line in path.read_text().splitlines()]


def processes_with_points():
    """Some are in another order than the catalogue's."""
    return sorted({point["process"] for point in _points()} | set(catalogue()))


def points_by_settings(process):
    groups = defaultdict(list)
    for point in _points():
        if point["process"] == process:
            groups[tuple(point["set"])].append(point)
    assert groups, process
    return groups


def plain_momenta(process):
    """All the points that have the lep2 masses."""
    return [
        point["momenta"]
        for settings, points in points_by_settings(process).items()
        if not any(setting.startswith("masses.") for setting in settings)
        for point in points
    ]


def tolerance(point):
    if "model.qcd=true" in point["set"]:
        return 1e-8
    if "model.scheme=complex-mass" not in point["set"]:
        return 1e-6
    return 1e-9 if point["region"] in ("bulk", "resonant") else 1e-7


CROSS_SECTIONS = {
    entry["id"]: entry for entry in json.loads((DATA / "cross-sections.json").read_text())
}
