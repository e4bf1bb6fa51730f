"""Runs a process binary and watches its memory."""

import json
import re
import subprocess
from collections.abc import Iterable
from contextlib import suppress
from pathlib import Path
from typing import Any

from caliburn.errors import RunError

_POLL_SECONDS = 0.01


def _peak_kilobytes(pid: int) -> int:
    """wait4 would report this interpreter's own size, which the child had before its exec."""
    found = re.search(r"VmHWM:\s*(\d+)", Path(f"/proc/{pid}/status").read_text())
    return int(found[1]) if found else 0


def run_with_peak_memory(binary: Path, arguments: Iterable[str]) -> tuple[dict[str, Any], float]:
    """Returns the JSON result, and the peak resident memory in MB."""
    pipe = subprocess.PIPE
    with subprocess.Popen([str(binary), *arguments, "--json"], stdout=pipe, stderr=pipe) as job:
        peak, stdout, stderr = 0, b"", b""
        while job.returncode is None:
            peak = max(peak, _peak_kilobytes(job.pid))
            with suppress(subprocess.TimeoutExpired):
                stdout, stderr = job.communicate(timeout=_POLL_SECONDS)
    if job.returncode != 0:
        raise RunError(stderr.decode(errors="replace").strip())
    return json.loads(stdout), peak * 1024 / 1e6
