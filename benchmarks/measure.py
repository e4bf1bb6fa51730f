"""Measures one case on one core."""

from dataclasses import dataclass
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Any

from benchmarks.cases import Case
from benchmarks.memory import run_with_peak_memory
from caliburn.arguments import binary_arguments
from caliburn.binary import run_for_json
from caliburn.building.builder import build_binary
from caliburn.building.request import parse_request

ACCURACY = 1e-3
EVENT_COUNT = 100_000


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


def _whole_run(binary: Path, case: Case, event_count: int) -> tuple[dict[str, Any], float]:
    """Integrates and writes events; returns the result, and the peak memory in MB."""
    with TemporaryDirectory() as scratch:
        settings = {
            "integration": {"accuracy": ACCURACY, "threads": 1},
            "events": {"count": event_count, "file": Path(scratch) / "events.lhe"},
        }
        return run_with_peak_memory(
            binary, ["run", *case.arguments, *binary_arguments(settings=settings)]
        )


def measure(case: Case, *, brief: bool) -> Measurement:
    """`brief` leaves out the one-lane build, and writes a tenth of the events."""
    binary = build_binary(parse_request(case.process))
    one_lane_ns = None
    if not brief:
        one_lane = build_binary(parse_request(case.process, variant="one-lane"))
        one_lane_ns = run_for_json(one_lane, ["bench", *case.arguments])["event_ns"]
    bench = run_for_json(binary, ["bench", *case.arguments])
    result, peak_memory_mb = _whole_run(binary, case, EVENT_COUNT // (10 if brief else 1))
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
