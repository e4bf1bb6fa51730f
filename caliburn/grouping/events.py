"""One event file for a group, with each final state in proportion to its cross section."""

import tempfile
from collections.abc import Sequence
from pathlib import Path

import numpy as np

from caliburn.arguments import NO_FILES, with_settings
from caliburn.grouping.members import run_members
from caliburn.mixing.les_houches import unit_weight_of
from caliburn.mixing.mix import format_suffix, mix_events
from caliburn.mixing.parts import Part, Subprocess
from caliburn.outputs.files import is_stream
from caliburn.records import Record
from caliburn.seeds import derived_seed


def _generate(
    binaries: Sequence[Path], arguments: Sequence[str], files: Sequence[Path], counts: Sequence[int]
) -> list[Record]:
    # Even a member that gets no event needs a file, for its header.
    settings = [
        [*NO_FILES, f"events.count={max(count, 1)}", f"events.file={file}"]
        for file, count in zip(files, counts, strict=True)
    ]
    return run_members(binaries, [with_settings(arguments, own) for own in settings])


def _summary(members: Sequence[Record], counts: Sequence[int], file: str) -> Record:
    excess = sum(m["sigma_pb"] * m["events"]["overweight_share"] for m in members)
    drawn = [member["events"] for member, count in zip(members, counts, strict=True) if count]
    trials = sum(events["trials"] for events in drawn)
    return {
        "count": sum(counts),
        "file": file,
        "trials": trials,
        "efficiency": sum(counts) / trials,
        "overweight_count": sum(events["overweight_count"] for events in drawn),
        "overweight_share": excess / sum(member["sigma_pb"] for member in members),
        "member_counts": list(counts),
    }


def generate_mixed(
    binaries: Sequence[Path], arguments: Sequence[str], settings: Record
) -> tuple[list[Record], Record]:
    """Writes the card's event file. Returns the members' results and a summary of the events."""
    events, seed = settings["events"], settings["integration"]["seed"]
    target = events["file"]
    # The members' files are as large as the target, for which there is room beside it.
    beside = None if is_stream(target) else Path(target).resolve().parent
    with tempfile.TemporaryDirectory(prefix=".caliburn-", dir=beside) as directory:
        files = [Path(directory) / f"{binary.name}.lhe" for binary in binaries]
        trial = _generate(binaries, arguments, files, [1] * len(binaries))
        # Any shares are unbiased once the weights are divided by them. For unweighted events,
        # these also give the ordinary events of all members one weight.
        if events["weighted"]:
            sizes = [member["sigma_pb"] for member in trial]
        else:
            sizes = [unit_weight_of(file) for file in files]
        shares = [size / sum(sizes) for size in sizes]
        random = np.random.default_rng(derived_seed(seed, "counts"))
        counts: list[int] = random.multinomial(events["count"], shares).tolist()

        files = [file.with_suffix(format_suffix(target)) for file in files]
        members = _generate(binaries, arguments, files, counts)
        subprocesses = [
            Subprocess(member["sigma_pb"], member["error_pb"], [Part(file, count, 1 / share)])
            for member, file, count, share in zip(members, files, counts, shares, strict=True)
        ]
        mix_events(subprocesses, target, derived_seed(seed, "order"))
    return members, _summary(members, counts, target)
