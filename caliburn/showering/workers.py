"""Showers blocks of events on every core."""

import ctypes
import hashlib
import multiprocessing
import os
import signal
from collections import deque
from collections.abc import Callable, Iterable, Iterator
from concurrent.futures import Executor, Future, ProcessPoolExecutor
from dataclasses import dataclass
from typing import TypeVar

from caliburn.showering.feed import OUTGOING, HardEvent, Header
from caliburn.showering.hepmc import Graph, graph_of
from caliburn.showering.pythia import Pythia

Task = TypeVar("Task")
Outcome = TypeVar("Outcome")

_LARGEST_IMBALANCE = 1e-4
"""Pythia's own limit, which it cannot apply where the beams move."""
_PR_SET_PDEATHSIG = 1


@dataclass(frozen=True)
class Showered:
    weights: dict[str, float]
    graph: Graph | None
    """None if the event is lost."""
    fermions: tuple[int, ...]


@dataclass(frozen=True)
class Worker:
    header: Header
    pythia: Pythia
    seed: int

    def shower(self, block: list[bytes]) -> list[Showered]:
        # Seeded by its own events, a block is the same on any core, and unlike those of other jobs.
        digest = hashlib.sha256(b"%d" % self.seed + b"".join(block)).digest()
        self.pythia.seed(int.from_bytes(digest))
        return [self._shower_event(HardEvent.parse(text)) for text in block]

    def _shower_event(self, event: HardEvent) -> Showered:
        record = self.pythia.shower(event)
        graph = None if record is None else graph_of(self.header, event, record)
        is_whole = graph is not None and graph.imbalance <= _LARGEST_IMBALANCE
        fermions = (line.pdg_id for line in event.with_status(OUTGOING) if abs(line.pdg_id) < 17)
        return Showered(event.weights, graph if is_whole else None, tuple(fermions))


_this_process: list[Worker] = []


def _become(worker: Worker) -> None:
    _this_process.append(worker)
    # The parent alone answers a stop, and takes the workers with it however it ends.
    signal.signal(signal.SIGINT, signal.SIG_IGN)
    signal.signal(signal.SIGTERM, signal.SIG_DFL)
    ctypes.CDLL(None).prctl(_PR_SET_PDEATHSIG, signal.SIGKILL)
    os.dup2(os.open(os.devnull, os.O_WRONLY), 1)


def shower_block(block: list[bytes]) -> list[Showered]:
    return _this_process[0].shower(block)


def worker_pool(worker: Worker, size: int) -> ProcessPoolExecutor:
    """For shower_block. Each process is a fork, with a copy of the Pythia that has started here."""
    return ProcessPoolExecutor(size, multiprocessing.get_context("fork"), _become, (worker,))


def in_order(
    pool: Executor, work: Callable[[Task], Outcome], tasks: Iterable[Task], ahead: int
) -> Iterator[Outcome]:
    """Like pool.map, but in constant memory."""
    pending: deque[Future[Outcome]] = deque()
    for task in tasks:
        pending.append(pool.submit(work, task))
        if len(pending) > ahead:
            yield pending.popleft().result()
    while pending:
        yield pending.popleft().result()
