"""Interleaves the events of several files at random, so that any stretch is a fair sample."""

import itertools
from collections.abc import Iterator, Sequence
from pathlib import Path

import numpy as np

from caliburn.errors import InputError
from caliburn.files import PathLike
from caliburn.mixing.hepmc import HepMC
from caliburn.mixing.les_houches import LesHouches
from caliburn.mixing.parts import Subprocess
from caliburn.mixing.reader import records
from caliburn.outputs.files import check_output_paths, writing

_FORMATS: dict[str, type[LesHouches | HepMC]] = {
    ".lhe": LesHouches,
    ".hepmc": HepMC,
    ".hepmc3": HepMC,
}
_BATCH = 1024


def format_suffix(path: PathLike) -> str:
    """Such as ".lhe", for events.lhe and events.lhe.gz."""
    suffix = "." + Path(path).name.removesuffix(".gz").rpartition(".")[2]
    if suffix not in _FORMATS:
        raise InputError(
            f'cannot tell the format of "{path}"; '
            "end the name in .lhe, .hepmc, .lhe.gz or .hepmc.gz"
        )
    return suffix


def _shuffled(counts: Sequence[int], seed: int) -> Iterator[list[int]]:
    """Yields each index as often as its count says, in batches, in a uniformly random order."""
    random = np.random.default_rng(seed)
    left = np.array(counts, dtype=np.int64)
    while total := int(left.sum()):
        # As if each event had a random time, and those of the next short interval came now.
        taken = random.binomial(left, min(1.0, _BATCH / total))
        left -= taken
        yield random.permutation(np.repeat(np.arange(len(counts)), taken)).tolist()


def mix_events(subprocesses: Sequence[Subprocess], target: PathLike, seed: int) -> None:
    """Writes the events of all parts to `target`. All files have one format, gzip aside."""
    numbered = [
        (number, part)
        for number, subprocess in enumerate(subprocesses, start=1)
        for part in subprocess.parts
    ]
    paths = [part.path for _, part in numbered]
    if len({path.resolve() for path in paths}) < len(paths):
        raise InputError("an event file is listed twice, so its events would repeat")
    check_output_paths([target], inputs=paths)
    layout = _FORMATS[format_suffix(target)](subprocesses)
    readers = [records(path, layout.event_start, layout.closing_line) for path in paths]
    header = layout.header({path: next(r) for path, r in zip(paths, readers, strict=True)})
    event_numbers = itertools.count(1)

    def next_event(index: int) -> bytes:
        subprocess, part = numbered[index]
        text = next(readers[index], None)
        if text is None:
            raise InputError(f'"{part.path}" has fewer than {part.count} events')
        try:
            return layout.event(text, next(event_numbers), subprocess, part.weight_factor)
        except ValueError:
            raise InputError(f'"{part.path}" has a damaged event') from None

    with writing(target) as file:
        file.write(header)
        for batch in _shuffled([part.count for _, part in numbered], seed):
            file.write(b"".join([next_event(index) for index in batch]))
        file.write(layout.closing_line)
