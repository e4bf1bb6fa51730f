"""The rows of the comparison, and their table."""

import math
from collections.abc import Sequence
from dataclasses import dataclass

from benchmarks.peers.reference import Job
from benchmarks.peers.results import JobTiming, Me2Timing

OURS = "caliburn"
TITLES = {
    "me2": "Nanoseconds per me2",
    "integration": "CPU seconds to 0.1%",
    "events": "CPU seconds for 100,000 unweighted events",
    "gzipped": "CPU seconds for the same events, gzipped",
}
ME2_TOLERANCE = 1e-6
STANDARD_DEVIATIONS = 3.5


@dataclass(frozen=True)
class Row:
    measurement: str
    case: str
    program: str
    time: float
    agrees: bool
    check: str
    note: str


def me2_rows(program: str, process: str, timing: Me2Timing) -> list[Row]:
    agrees = timing.deviation < ME2_TOLERANCE
    check = f"off by {timing.deviation:.0e}"
    return [Row("me2", process, program, timing.nanoseconds, agrees, check, timing.note)]


def _pull(job: Job, timing: JobTiming) -> float:
    """The distance from the reference, or from the range that a known deficit opens below it."""
    expected = min(max(timing.sigma_pb, (1 - timing.deficit) * job.sigma_pb), job.sigma_pb)
    return (timing.sigma_pb - expected) / math.hypot(timing.error_pb, job.error_pb)


def job_rows(program: str, job: Job, timing: JobTiming) -> list[Row]:
    pull = _pull(job, timing)
    agrees = abs(pull) < STANDARD_DEVIATIONS
    check = f"{timing.sigma_pb:.5g} +- {timing.error_pb:.2g} pb, {pull:+.1f} sd"
    if timing.deficit:
        check += f" after allowing for up to {timing.deficit:.1%} less"
    costs = {
        "integration": timing.integration,
        "events": timing.events,
        # A peer writes one format, and is not charged for a compression that it leaves out.
        "gzipped": timing.gzipped_events or timing.events,
    }
    rows = []
    for measurement, cost in costs.items():
        if cost:
            note = cost.scaled_from and f"scaled from {cost.scaled_from}"
            rows.append(Row(measurement, job.name, program, cost.seconds, agrees, check, note))
    return rows


def ratio(row: Row, rows: Sequence[Row]) -> float | None:
    """The row's time over ours. Times are compared only where both answers are right."""
    for ours in rows:
        if (ours.measurement, ours.case, ours.program) == (row.measurement, row.case, OURS):
            return row.time / ours.time if row.agrees and ours.agrees else None
    return None


def table(rows: Sequence[Row]) -> str:
    lines = []
    for measurement, title in TITLES.items():
        chosen = [row for row in rows if row.measurement == measurement]
        if chosen:
            lines += ["", f"{title:<42}{'ratio':>8}"]
        for row in sorted(chosen, key=lambda row: (row.case, row.time)):
            factor = ratio(row, rows)
            remarks = (row.check, "" if row.agrees else "DISAGREES", row.note)
            lines.append(
                f"  {row.case:<17}{row.program:<12}{row.time:>11.{2 if row.time < 100 else 0}f}"
                f"{f'{factor:.1f}' if factor else '-':>8}  {'; '.join(filter(None, remarks))}"
            )
    return "\n".join(lines)
