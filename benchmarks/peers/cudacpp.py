"""`me2` from MadGraph's vectorised C++ back end (the CUDACPP plugin of madgraph4gpu)."""

from pathlib import Path

from benchmarks.peers import madgraph, reference
from benchmarks.peers.results import Me2Timing
from benchmarks.peers.tools import CARDS, run, tagged_numbers

# The flags of the plugin's makefile with FPTYPE=d. On AVX-512, BACKEND=cpp512z beats 512y and
# avx2, and HELINL=1 changes nothing but the compilation time.
_COMMON = "-O3 -std=c++17 -ffast-math -DMGONGPU_FPTYPE_DOUBLE -DMGONGPU_FPTYPE2_DOUBLE"
_BACKENDS = {"512z": "-march=skylake-avx512 -DMGONGPU_PVW512", "avx2": "-march=haswell"}


def time_me2(installation: Path, scratch: Path, process: str) -> Me2Timing:
    target = scratch / process
    if not (target / "generated").exists():
        definition = f"{madgraph.reaction(process)} QED=4 QCD=0"
        madgraph.generate(installation, target, definition, "standalone_cudacpp")
        (target / "generated").touch()
    directory = madgraph.subprocess_directory(target)
    build = "512z" if "avx512vl" in Path("/proc/cpuinfo").read_text() else "avx2"
    probe = directory / f"probe-{build}"
    if not probe.exists():
        flags = f"{_COMMON} {_BACKENDS[build]} -I. -I../../src".split()
        sources = [directory / f"{name}.cc" for name in ("CPPProcess", "color_sum")]
        sources += [directory / "MatrixElementKernels.cc", CARDS / "cudacpp_probe.cpp"]
        sources += directory.glob("../../src/*.cc")
        run(["g++", *flags, *sources, "-o", probe], directory / f"build-{build}.log")
    points = reference.points("bulk.jsonl", process)
    log = directory / f"probe-{build}.log"
    run([probe], log, stdin=reference.input_lines(points))
    factor = reference.identical_particle_factor(process)
    values = [factor * value for value in tagged_numbers(log, "me2")]
    (nanoseconds,) = tagged_numbers(log, "nanoseconds")
    return Me2Timing(nanoseconds, reference.deviation(values, points), build)
