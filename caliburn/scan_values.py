"""The values of a scan, from text such as beams.sqrt_s=155:175:0.5."""

from decimal import Decimal, DecimalException

from caliburn.errors import InputError

MOST_POINTS = 10_000


def _range(text: str) -> list[str]:
    # Decimal steps reach the last value exactly, where binary ones may miss it.
    try:
        first, last, step = map(Decimal, text.split(":"))
        steps = (last - first) / step
        is_valid = steps >= 0 and step.is_finite()
    except (ValueError, DecimalException):
        is_valid = False
    if not is_valid:
        raise InputError(f'"{text}" is no range; write first:last:step, as in 155:175:0.5')
    if steps >= MOST_POINTS:
        raise InputError(f'"{text}" has more than the limit of {MOST_POINTS} points')
    return [str(first + index * step) for index in range(int(steps) + 1)]


def parse_variation(text: str) -> tuple[str, list[str]]:
    """Returns the key and its values; commas part single values and ranges."""
    key, _, listed = (part.strip() for part in text.partition("="))
    items = [item.strip() for item in listed.split(",")]
    if not key or not all(items):
        raise InputError(
            f'"{text}" is no scan; write KEY=FIRST:LAST:STEP or KEY=A,B,C, '
            "as in beams.sqrt_s=155:175:0.5"
        )
    values: list[str] = []
    for item in items:
        values += _range(item) if ":" in item else [item]
        if len(values) > MOST_POINTS:
            raise InputError(f"the scan of {key} has more than the limit of {MOST_POINTS} points")
    return key, values
