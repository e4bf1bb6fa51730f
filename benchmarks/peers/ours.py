"""Caliburn's side of the comparison. Its installation is a directory of process binaries."""

import json
from collections.abc import Iterable
from pathlib import Path
from typing import Any

from benchmarks.peers import reference
from benchmarks.peers.reference import Job
from benchmarks.peers.results import ACCURACY, EVENTS, Cost, JobTiming, Me2Timing, cost_of_accuracy
from benchmarks.peers.tools import Command, PeerError, count_events, run

REPEATS = 3  # our runs are so short that one disturbance would show


def _options(flag: str, values: Iterable[str]) -> list[str]:
    return [word for value in values for word in (flag, value)]


def _json(command: Command, log: Path) -> tuple[float, Any]:
    seconds = run([*command, "--json"], log)
    return seconds, json.loads(log.read_text())


def time_me2(installation: Path, scratch: Path, process: str) -> Me2Timing:
    binary = installation / process
    points = reference.points("bulk.jsonl", process)
    settings = _options("--set", points[0].settings)
    log = scratch / f"{process}.log"
    run([binary, "me2", *settings], log, stdin=reference.input_lines(points))
    deviation = reference.deviation([float(word) for word in log.read_text().split()], points)
    benches = (_json([binary, "bench", *settings], log)[1] for _ in range(REPEATS))
    return Me2Timing(min(bench["me2_ns"] for bench in benches), deviation)


def _time_events(command: Command, file: Path) -> Cost:
    settings = _options("--set", [f"events.count={EVENTS}", f"events.file={file}"])
    runs = (_json([*command, *settings], Path(f"{file}.log")) for _ in range(REPEATS))
    seconds = min(result["events"]["cpu_seconds"] for _, result in runs)
    if (count := count_events(file)) != EVENTS:
        raise PeerError(f"{file} held {count} events, not {EVENTS}")
    return Cost(seconds)


def time_job(installation: Path, scratch: Path, job: Job, events: bool) -> JobTiming:
    settings = [*job.settings, "integration.threads=1", f"integration.accuracy={ACCURACY}"]
    command: Command = [installation / job.process, "run"]
    command += _options("--set", settings) + _options("--cut", job.cuts)
    # As for the peers, the whole process counts: start-up too.
    runs = (_json(command, scratch / f"{job.name}.log") for _ in range(REPEATS))
    seconds, result = min(runs, key=lambda timed: timed[0])
    sigma, error = result["sigma_pb"], result["error_pb"]
    integration = cost_of_accuracy(0, seconds, error / sigma)
    if not events:
        return JobTiming(sigma, error, integration, None)
    plain = _time_events(command, scratch / f"{job.name}.lhe")
    gzipped = _time_events(command, scratch / f"{job.name}.lhe.gz")
    return JobTiming(sigma, error, integration, plain, gzipped_events=gzipped)
