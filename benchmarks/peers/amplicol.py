"""`me2` from pyAmpliCol."""

from pathlib import Path

from benchmarks.peers import madgraph, reference, ufo_model
from benchmarks.peers.results import Me2Timing
from benchmarks.peers.tools import Command, PeerError, run, tagged_numbers

_COMMON = (
    "--color-accuracy full --coupling-order-policy explicit --max-coupling-order QED=4"
    " --max-coupling-order QCD=0 --workers 1 --cores 1 --progress off --no-emit-api-bundle"
)
_MODES = {
    "compiled-jit": "--execution-mode compiled --backend jit --jit-optimization-level 3",
}


def time_me2(installation: Path, scratch: Path, process: str) -> Me2Timing:
    """The fastest of its execution modes. `installation` is its virtual environment."""
    stock = next(installation.glob("lib/*/site-packages/pyamplicol/assets/models/ufo/sm"), None)
    if stock is None:
        raise PeerError(f"{installation} is not a virtual environment with pyamplicol")
    model = ufo_model.derive(stock, scratch / "lep2", complex_couplings=True)
    timings = (_time(installation, model, process, mode) for mode in _MODES)
    return min(timings, key=lambda timing: timing.nanoseconds)


def _time(installation: Path, model: Path, process: str, mode: str) -> Me2Timing:
    target = model.parent / f"{process}-{mode}"
    if not target.exists():
        generate: Command = [
            installation / "bin/pyamplicol",
            "generate",
            madgraph.reaction(process),
            target,
        ]
        generate += ["--model", model, "--model-cache-dir", model.parent / "cache"]
        run([*generate, *f"{_COMMON} {_MODES[mode]}".split()], target.with_suffix(".build.log"))
    points = reference.points("bulk.jsonl", process)
    log = target.with_suffix(".log")
    probe = Path(__file__).resolve().with_name("amplicol_probe.py")
    run([installation / "bin/python", probe, target], log, stdin=reference.input_lines(points))
    factor = reference.identical_particle_factor(process)
    values = [factor * value for value in tagged_numbers(log, "me2")]
    (nanoseconds,) = tagged_numbers(log, "nanoseconds")
    return Me2Timing(nanoseconds, reference.deviation(values, points), mode)
