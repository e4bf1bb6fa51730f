"""Caliburn: cross sections and events for e+e- -> four fermions."""

import importlib
from typing import TYPE_CHECKING

from caliburn.building.builder import build
from caliburn.errors import BuildError, InputError, RunError
from caliburn.locations import CARDS
from generator.catalogue import catalogue as list_processes
from generator.samples import GROUPS

if TYPE_CHECKING:
    from caliburn.event_batches import EventBatch, events
    from caliburn.jobs import info, me2, run
    from caliburn.merging import merge
    from caliburn.plotting.plot import plot
    from caliburn.results import Histogram, Result, Weight, load_result
    from caliburn.reweighting import reweight
    from caliburn.scanning import Scan, scan
    from caliburn.showering.shower import pythia_settings, shower

# These need NumPy, which building a process must not; so each loads from its module on first use.
_MODULE_OF = {
    "EventBatch": "event_batches",
    "Histogram": "results",
    "Result": "results",
    "Scan": "scanning",
    "Weight": "results",
    "events": "event_batches",
    "info": "jobs",
    "load_result": "results",
    "me2": "jobs",
    "merge": "merging",
    "plot": "plotting.plot",
    "pythia_settings": "showering.shower",
    "reweight": "reweighting",
    "run": "jobs",
    "scan": "scanning",
    "shower": "showering.shower",
}

__all__ = [
    "CARDS",
    "GROUPS",
    "BuildError",
    "EventBatch",
    "Histogram",
    "InputError",
    "Result",
    "RunError",
    "Scan",
    "Weight",
    "build",
    "events",
    "info",
    "list_processes",
    "load_result",
    "me2",
    "merge",
    "plot",
    "pythia_settings",
    "reweight",
    "run",
    "scan",
    "shower",
]

if not TYPE_CHECKING:

    def __getattr__(name: str) -> object:
        if name not in _MODULE_OF:
            raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
        return getattr(importlib.import_module(f"{__name__}.{_MODULE_OF[name]}"), name)

    def __dir__() -> list[str]:
        return __all__
