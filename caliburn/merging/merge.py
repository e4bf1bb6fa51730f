"""Merges jobs, and writes the files asked for."""

import json
import os
from collections.abc import Iterable
from contextlib import ExitStack
from pathlib import Path

from caliburn.errors import InputError
from caliburn.files import PathLike
from caliburn.merging.events import event_file_of, merge_events, sample_of
from caliburn.merging.job import read_job, require_mergeable
from caliburn.merging.mean import mean_of_jobs
from caliburn.merging.sample import read_sample
from caliburn.outputs.files import check_output_paths, writing
from caliburn.outputs.histograms import histograms_as_csv, histograms_as_yoda
from caliburn.records import Record
from caliburn.results import Result

_EVENT_SUFFIXES = (".lhe", ".hepmc", ".hepmc3")
_TEXT_SUFFIXES = (".json", ".csv", ".yoda")


def _paths(paths: PathLike | Iterable[PathLike]) -> list[Path]:
    return [Path(paths)] if isinstance(paths, str | os.PathLike) else list(map(Path, paths))


def _suffix(path: Path) -> str:
    return Path(path.name.removesuffix(".gz")).suffix


def _text(result: Record, suffix: str) -> str:
    if suffix == ".csv":
        return histograms_as_csv(result["histograms"])
    if suffix == ".yoda":
        return histograms_as_yoda(result["histograms"], result["process"])
    return json.dumps(result, indent=2) + "\n"


def _check_names(inputs: list[Path], outputs: list[Path]) -> None:
    if len({_suffix(path) in _EVENT_SUFFIXES for path in inputs}) != 1:
        raise InputError("give either the jobs' JSON results or their event files")
    for path in outputs:
        if _suffix(path) not in _EVENT_SUFFIXES + _TEXT_SUFFIXES:
            raise InputError(
                f'cannot tell what to write to "{path}"; '
                "end the name in .json, .csv, .yoda, .lhe or .hepmc"
            )
    if sum(_suffix(path) in _EVENT_SUFFIXES for path in outputs) > 1:
        raise InputError("name only one event file to write")
    check_output_paths(outputs, inputs)


def merge(inputs: Iterable[PathLike], outputs: PathLike | Iterable[PathLike] = ()) -> Result:
    """Combines jobs with the same physics and different seeds.

    `inputs` are their JSON results, or else their event files. The name of each output says what
    goes there: .json, .csv, .yoda, .lhe or .hepmc.
    """
    sources, targets = _paths(inputs), _paths(outputs)
    _check_names(sources, targets)
    samples = [read_sample(path) for path in sources if _suffix(path) in _EVENT_SUFFIXES]
    jobs = [sample.job for sample in samples] or [read_job(path) for path in sources]
    require_mergeable(jobs)
    result = mean_of_jobs(jobs)
    texts = [path for path in targets if _suffix(path) in _TEXT_SUFFIXES]
    for path in texts:
        if _suffix(path) != ".json" and not result["histograms"]:
            raise InputError(f'the inputs have no histogram to write to "{path}"')

    with ExitStack() as committed_together:
        files = {path: committed_together.enter_context(writing(path)) for path in texts}
        for target in set(targets) - set(texts):
            if not samples:
                check_output_paths([target], map(event_file_of, jobs))
                samples = [sample_of(job) for job in jobs]
            result["events"] = merge_events(samples, result, target)
        for path, file in files.items():
            file.write(_text(result, _suffix(path)).encode())
            file.flush()
    return Result.from_record(result)
