"""Runs in pyAmpliCol's own Python: prints `me2` at the points on stdin, then the time per point."""

import importlib
import sys
import time
from typing import Any

BATCH_SIZES = (128, 1024)
ROUNDS = 5
SECONDS_PER_ROUND = 0.15


def nanoseconds(runtime: Any, batch: Any) -> float:
    start, count = time.process_time(), 0
    while (elapsed := time.process_time() - start) < SECONDS_PER_ROUND:
        runtime.evaluate(batch)
        count += len(batch)
    return 1e9 * elapsed / count


def main() -> None:
    numpy = importlib.import_module("numpy")
    runtime = importlib.import_module("pyamplicol").Runtime.load(sys.argv[1])
    points = numpy.loadtxt(sys.stdin).reshape(-1, 6, 4)
    for value in runtime.evaluate(points):
        print("me2", value.real)
    batches = [numpy.resize(points, (size, 6, 4)) for size in BATCH_SIZES]
    print("nanoseconds", min(nanoseconds(runtime, batch) for batch in batches * ROUNDS))


if __name__ == "__main__":
    main()
