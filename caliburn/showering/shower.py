"""The whole way from a Les Houches file to a HepMC3 file."""

import gzip
import itertools
import os
import warnings
from collections.abc import Callable, Iterable, Iterator
from concurrent.futures import BrokenExecutor, ThreadPoolExecutor
from functools import partial

from caliburn.errors import InputError, RunError
from caliburn.files import PathLike
from caliburn.outputs.files import check_output_paths, is_stream, writing
from caliburn.records import Record
from caliburn.showering.feed import HardEvent, feed
from caliburn.showering.hepmc import CLOSING_LINE, header_text
from caliburn.showering.installation import pythia_version
from caliburn.showering.progress import Progress
from caliburn.showering.pythia import Pythia
from caliburn.showering.settings import EVENTS_TO_JUDGE_BY, own_pythia_settings, shower_settings
from caliburn.showering.tally import Tally
from caliburn.showering.workers import Worker, in_order, shower_block, worker_pool

_BLOCK_EVENTS = 100
"""About a tenth of a second of work."""
_LOSS_TO_WARN_OF = 1e-3
"""The default accuracy of a cross section."""
_MOST_THREADS = 4096


def _check_target(source: PathLike, target: PathLike) -> None:
    check_output_paths([target], inputs=[source])
    name = os.fspath(target).removesuffix(".gz")
    if not name.endswith((".hepmc", ".hepmc3")) and not is_stream(target):
        raise InputError(f'the shower writes HepMC3, so end "{target}" in .hepmc or .hepmc.gz')


def _packer(target: PathLike) -> Callable[[bytes], bytes]:
    """Each block is a gzip member of its own, so that all cores can compress."""
    is_gzipped = os.fspath(target).endswith(".gz")
    return partial(gzip.compress, compresslevel=1, mtime=0) if is_gzipped else bytes


def _blocks(texts: Iterator[bytes]) -> Iterator[list[bytes]]:
    while block := list(itertools.islice(texts, _BLOCK_EVENTS)):
        yield block


def _write_events(
    worker: Worker, texts: Iterator[bytes], tally: Tally, start: bytes, target: PathLike, size: int
) -> None:
    progress, pack = Progress(), _packer(target)
    with (
        writing(target) as file,
        worker_pool(worker, size) as showering,
        ThreadPoolExecutor(size) as packing,
    ):
        file.write(pack(start))
        blocks = in_order(showering, shower_block, _blocks(texts), 2 * size)
        try:
            for packed in in_order(packing, pack, map(tally.text_of, blocks), size):
                file.write(packed)
                progress.show(tally.read)
        except BrokenExecutor:
            raise RunError(f"Pythia crashed after event {tally.read}") from None
        finally:
            progress.clear()
        if tally.record()["written"] == 0:
            raise InputError(f"Pythia could shower none of the {tally.read} events")
        file.write(pack(CLOSING_LINE))


def _warn_of_losses(record: Record) -> None:
    if abs(record["lost_share"]) > _LOSS_TO_WARN_OF:
        warnings.warn(
            f"the shower lost {record['lost_share']:.2%} of the cross section, most often in "
            f"{next(iter(record['lost_states']))}. The usual cause is a quark pair too light to "
            'become two hadrons; cut on it, as in "all mass(quark,quark) > 11"',
            stacklevel=3,
        )


def shower(
    source: PathLike,
    target: PathLike,
    *,
    settings: Iterable[str] = (),
    seed: int = 1,
    threads: int = 0,
) -> Record:
    """Showers, hadronises and decays a Les Houches file with Pythia 8, and writes HepMC3.

    `settings` are lines for Pythia, which come after those that the file needs. With no `threads`,
    it uses every core. Returns what `caliburn shower --json` prints.
    """
    if not 0 <= threads <= _MOST_THREADS:
        raise InputError(f"the number of threads must be from 0 to {_MOST_THREADS}, not {threads}")
    _check_target(source, target)
    with feed(source) as (header, texts):
        first_texts = list(itertools.islice(texts, EVENTS_TO_JUDGE_BY))
        if not first_texts:
            raise InputError(f'"{source}" has no events')
        first_events = list(map(HardEvent.parse, first_texts))
        own = [settings] if isinstance(settings, str) else settings
        lines = [*shower_settings(header, first_events), *own]
        worker = Worker(header, Pythia(header, lines), seed)
        names = list(first_events[0].weights)
        tally = Tally(header, names)
        start = header_text(header, names, pythia_version(), lines)
        size = threads or header.cores
        _write_events(worker, itertools.chain(first_texts, texts), tally, start, target, size)
    record = tally.record() | {"file": os.fspath(target), "threads": size, "settings": lines}
    _warn_of_losses(record)
    return record


def pythia_settings(source: PathLike) -> list[str]:
    """The lines with which a Pythia of your own reads and showers this file."""
    with feed(source) as (header, texts):
        events = list(map(HardEvent.parse, itertools.islice(texts, EVENTS_TO_JUDGE_BY)))
    return own_pythia_settings(source, header, events)
