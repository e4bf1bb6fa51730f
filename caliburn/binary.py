"""Calls a process binary, and turns its exit code into an exception."""

import json
import signal
import subprocess
import warnings
from collections.abc import Sequence
from pathlib import Path
from typing import Any

from caliburn.errors import InputError, RunError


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
    if done.returncode != 0:
        message = done.stderr.strip().removeprefix("error: ")
        raise InputError(message) if done.returncode == 2 else RunError(message)
    for line in done.stderr.splitlines():
        if line.startswith("warning: "):
            warnings.warn(line.removeprefix("warning: "), stacklevel=2)
    return done.stdout


def run_for_json(binary: Path, arguments: Sequence[str]) -> dict[str, Any]:
    result: dict[str, Any] = json.loads(run_for_text(binary, [*arguments, "--json"]))
    return result
