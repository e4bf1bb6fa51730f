"""Calls a process binary, and turns its exit code into an exception."""

import json
import signal
import subprocess
import warnings
from collections.abc import Sequence
from pathlib import Path

from caliburn.errors import InputError, RunError
from caliburn.records import Record


def run_for_text(binary: Path, arguments: Sequence[str], stdin: str = "") -> str:
    """Returns stdout. Warnings of the binary become Python's warnings."""
    done = subprocess.run(
        [binary, *arguments],
        input=stdin,
        capture_output=True,
        encoding="utf-8",
        errors="replace",
        check=False,
    )
    if done.returncode < 0:
        raise RunError(f"{binary.name} ended with: {signal.strsignal(-done.returncode)}")
    notes, _, message = f"\n{done.stderr}".partition("\nerror: ")
    for line in notes.splitlines():
        if line.startswith("warning: "):
            warnings.warn(line.removeprefix("warning: "), stacklevel=2)
    if done.returncode != 0:
        failure = InputError if done.returncode == 2 else RunError
        raise failure((message or done.stderr).strip())
    return done.stdout


def run_for_json(binary: Path, arguments: Sequence[str]) -> Record:
    result: Record = json.loads(run_for_text(binary, [*arguments, "--json"]))
    return result


def settings_of(binary: Path, arguments: Sequence[str]) -> Record:
    """What a run with these arguments would use; the binary is the one reader of cards."""
    settings: Record = run_for_json(binary, ["info", *arguments])["settings"]
    return settings
