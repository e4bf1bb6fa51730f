"""The measurements as Markdown tables, which also read well on a terminal."""

from collections.abc import Sequence

from benchmarks.measure import Measurement


def _table(rows: Sequence[dict[str, str]]) -> str:
    widths = {title: max(len(title), *(len(row[title]) for row in rows)) for title in rows[0]}
    first = next(iter(widths))
    header = {title: title for title in widths}
    rule = {title: ":".rjust(width, "-") for title, width in widths.items()}
    rule[first] = "-" * widths[first]

    def line(row: dict[str, str]) -> str:
        cells = (row[t].ljust(w) if t == first else row[t].rjust(w) for t, w in widths.items())
        return f"| {' | '.join(cells)} |"

    return "\n".join(map(line, [header, rule, *rows]))


def _stage_row(m: Measurement) -> dict[str, str]:
    return {"process": m.name} | {stage: f"{ns:.1f}" for stage, ns in m.stages_ns.items()}


def _kernel_row(m: Measurement) -> dict[str, str]:
    row = {
        "process": m.name,
        "me2 ns": f"{m.me2_ns:.1f}",
        "flops": str(m.flops),
        "of peak": f"{m.peak_share:.0%}",
        "event ns": f"{m.event_ns:.1f}",
    }
    if m.simd_speedup is not None:
        row |= {"one lane ns": f"{m.one_lane_event_ns:.1f}", "SIMD gain": f"{m.simd_speedup:.2f}"}
    return row


def _job_row(m: Measurement) -> dict[str, str]:
    return {
        "process": m.name,
        "sigma pb": f"{m.sigma_pb:#.5g}",
        "deviation": f"{m.deviation_per_point:.2f}",
        "CPU s to 0.1%": f"{m.cpu_seconds_to_accuracy:.2f}",
        "events/s": f"{m.events_per_second:.0f}",
        "efficiency": f"{m.unweighting_efficiency:.1%}",
        "peak MB": f"{m.peak_memory_mb:.0f}",
    }


def as_text(measurements: Sequence[Measurement]) -> str:
    peak = max(m.peak_gflops for m in measurements)
    first = measurements[0]
    parts = [f"One core, {first.instruction_set}, {first.lanes} lanes, peak {peak:.1f} GFLOP/s."]
    for title, row in (
        ("Nanoseconds per point and stage:", _stage_row),
        ("From momenta to me2, and a whole weighted event:", _kernel_row),
        ("Whole jobs: the deviation per point, and unweighted events to a file:", _job_row),
    ):
        parts += [title, _table([row(m) for m in measurements])]
    return "\n\n".join(parts)
