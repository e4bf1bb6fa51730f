from decimal import Decimal, getcontext

import pytest

getcontext().prec = 120


@pytest.fixture
def me2(execute):
    """me2(path, points, *settings) -> a Decimal for each point."""

    def evaluate(path, points, *settings):
        done = execute(path, "me2", settings=settings, stdin="\n".join(points))
        assert done.returncode == 0, done.stderr
        values = [Decimal(line) for line in done.stdout.split()]
        assert len(values) == len(points) > 0
        return values

    return evaluate


@pytest.fixture
def worst_difference(record_property):
    """The largest relative difference between two lists of positive numbers."""

    def compare(first, second):
        assert min(second) > 0
        worst = max(abs(Decimal(a) / Decimal(b) - 1) for a, b in zip(first, second, strict=True))
        record_property("difference", float(worst))
        return worst

    return compare
