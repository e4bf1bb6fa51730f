"""Results as text for a terminal."""

import math

from caliburn.records import Record


def with_error(result: Record) -> str:
    """The cross section, rounded to two digits of its error."""
    sigma, error = result["sigma_pb"], result["error_pb"]
    if sigma <= 0 or error <= 0:
        return f"{sigma:.6g} +- {error:.2g} pb"
    last_place, first_place = math.floor(math.log10(error)) - 1, math.floor(math.log10(sigma))
    if last_place <= 0 and first_place >= -4:
        return f"{sigma:.{-last_place}f} +- {error:.{-last_place}f} pb"
    return f"{sigma:.{max(1, first_place - last_place)}e} +- {error:.1e} pb"


def run_summary(result: Record) -> str:
    rows = [("process", result["process"])]
    rows += [(f"  {member['process']}", with_error(member)) for member in result.get("members", [])]
    rows += [("weight", f"{w['name']}: {with_error(w)}") for w in result.get("weights", [])]
    if events := result.get("events"):
        text = f"{events['count']} in {events['file']}"
        if not result["settings"]["events"]["weighted"]:
            text += (
                f" ({events['overweight_count']} overweight,"
                f" with {100 * events['overweight_share']:.2g}% of the cross section)"
            )
        rows.append(("events", text))
    rows.append(("time", f"{result['wall_seconds']:.2f} s ({result['cpu_seconds']:.2f} s of CPU)"))
    rows.append(("cross section", with_error(result)))
    width = max(len(label) for label, _ in rows) + 2
    return "\n".join(f"{label:<{width}}{text}" for label, text in rows)
