"""Measures one case on one core."""

import json
import re
import subprocess
from contextlib import suppress
from dataclasses import dataclass
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Any

from benchmarks.cases import Case
from caliburn.arguments import binary_arguments
from caliburn.binary import run_for_json
from caliburn.builder import build_binary
from caliburn.errors import RunError
from caliburn.request import parse_request

ACCURACY = 1e-3
EVENT_COUNT = 100_000
_POLL_SECONDS = 0.01


@dataclass(frozen=True)
class Measurement:
    name: str
    process: str
    instruction_set: str
    lanes: int
    stages_ns: dict[str, float]
    me2_ns: float
    event_ns: float
    one_lane_event_ns: float | None
    simd_speedup: float | None
    flops: int
    peak_gflops: float
    peak_share: float
    sigma_pb: float
    error_pb: float
    deviation_per_point: float
    cpu_seconds_to_accuracy: float
    """To 0.1%, with the warm-up."""
    events_per_second: float
    """Unweighted, and written to a Les Houches file."""
    unweighting_efficiency: float
    peak_memory_mb: float


def _peak_kilobytes(pid: int) -> int:
    """wait4 would report this interpreter's own size, which the child had before its exec."""
    found = re.search(r"VmHWM:\s*(\d+)", Path(f"/proc/{pid}/status").read_text())
    return int(found[1]) if found else 0


def _whole_run(binary: Path, case: Case) -> tuple[dict[str, Any], float]:
    """Integrates and writes events; returns the result, and the peak memory in MB."""
    with TemporaryDirectory() as scratch:
        settings = {
            "integration": {"accuracy": ACCURACY, "threads": 1},
            "events": {"count": EVENT_COUNT, "file": "events.lhe"},
        }
        command = [str(binary), "run", *case.arguments, *binary_arguments(settings=settings)]
        pipe = subprocess.PIPE
        with subprocess.Popen([*command, "--json"], cwd=scratch, stdout=pipe, stderr=pipe) as job:
            peak, stdout, stderr = 0, b"", b""
            while job.returncode is None:
                peak = max(peak, _peak_kilobytes(job.pid))
                with suppress(subprocess.TimeoutExpired):
                    stdout, stderr = job.communicate(timeout=_POLL_SECONDS)
    if job.returncode != 0:
        raise RunError(stderr.decode(errors="replace").strip())
    return json.loads(stdout), peak / 1024


def measure(case: Case, *, with_one_lane: bool) -> Measurement:
    binary = build_binary(parse_request(case.process))
    one_lane_ns = None
    if with_one_lane:
        one_lane = build_binary(parse_request(case.process, variant="one-lane"))
        one_lane_ns = run_for_json(one_lane, ["bench", *case.arguments])["event_ns"]
    bench = run_for_json(binary, ["bench", *case.arguments])
    result, peak_memory_mb = _whole_run(binary, case)
    events = result["events"]
    return Measurement(
        name=case.name,
        process=case.process,
        instruction_set=bench["instruction_set"],
        lanes=bench["lanes"],
        stages_ns=bench["stages"],
        me2_ns=bench["me2_ns"],
        event_ns=bench["event_ns"],
        one_lane_event_ns=one_lane_ns,
        simd_speedup=one_lane_ns / bench["event_ns"] if one_lane_ns else None,
        flops=bench["flops"],
        peak_gflops=bench["peak_gflops"],
        peak_share=bench["flops"] / bench["me2_ns"] / bench["peak_gflops"],
        sigma_pb=result["sigma_pb"],
        error_pb=result["error_pb"],
        deviation_per_point=result["deviation_per_point"],
        cpu_seconds_to_accuracy=result["cpu_seconds"] - events["cpu_seconds"],
        events_per_second=events["count"] / events["cpu_seconds"],
        unweighting_efficiency=events["efficiency"],
        peak_memory_mb=peak_memory_mb,
    )
