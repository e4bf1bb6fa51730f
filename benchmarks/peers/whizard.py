"""Cross sections and events from WHIZARD 2, with O'Mega and VAMP."""

import re
from pathlib import Path

from benchmarks.peers import lep2
from benchmarks.peers.reference import Cut, Job, parse_cut
from benchmarks.peers.results import (
    JobTiming,
    cost_of_accuracy,
    cost_of_events,
    require_convergence,
)
from benchmarks.peers.tools import PeerError, card, count_events, run, write

EVENT_COUNT = 5000

_WARM_UP = '5:15000:"gw"'
_SAMPLING = '6:40000:""'
# Halves the time per point at the same variance, but loses the peak of a forward electron.
_FEW_CHANNELS = "phs_off_shell = 1  ?phs_keep_nonresonant = false"
# The default mapping of a t-channel photon flattens out below 10 GeV.
_FORWARD_CHANNELS = "phs_off_shell = 1  phs_q_scale = 1e-4"
_NAMES = {1: "d", 2: "u", 5: "b", 11: "e1", 12: "n1", 13: "e2", 14: "n2"}
_RESULT = re.compile(r"^ +\d+ +\d+ +(\d\.\d+E[+-]\d+) +(\d\.\d+E[+-]\d+)", re.MULTILINE)
_PB_PER_FB = 1e-3
# Its structure function multiplies the hard part by the soft factor, where ours adds the two.
_ISR_DEFICIT = 0.005


def _cut(cut: Cut, names: list[str]) -> str:
    first, last = names[cut.first - 1], names[cut.last - 1]
    if cut.observable == "energy":
        return f"all E > {cut.bound} [{first}]"
    if cut.observable == "mass":
        return f"all M > {cut.bound} [{first}, {last}]"
    if cut.first <= 2:
        return f"all {'-' * (cut.first == 2)}cos(Theta) < {cut.bound} [{last}]"
    return f"all cos(Theta) < {cut.bound} [{first}, {last}]"


def _card(job: Job, steps: str) -> str:
    codes = [-11, 11, *lep2.pdg_codes(job.process)]
    names = [_NAMES[code] if code > 0 else _NAMES[-code].upper() for code in codes]
    cuts = " and ".join(_cut(parse_cut(cut), names) for cut in job.cuts)
    return card(
        "whizard.sin",
        electron_mass=lep2.MASSES["e"] if job.needs_electron_mass else 0,
        final_state=", ".join(names[2:]),
        sqrt_s=job.sqrt_s,
        structure_functions="=> isr" if job.isr else "",
        cuts=f"cuts = {cuts}" if cuts else "",
        channels=_FORWARD_CHANNELS if job.needs_electron_mass else _FEW_CHANNELS,
        steps=steps,
    )


def time_job(installation: Path, scratch: Path, job: Job, events: bool) -> JobTiming:
    directory = scratch / job.name

    def stage(name: str, steps: str) -> float:
        script = write(directory / f"{name}.sin", _card(job, steps))
        return run([installation / "bin/whizard", script], directory / f"{name}.log")

    stage("compile", "")
    for grids in directory.glob("*.vg"):
        grids.unlink()
    # Each stage finds the previous one's grids, and only adds its own work.
    integrate = f"integrate (job) {{ iterations = {_WARM_UP}, {_SAMPLING} }}"
    warm_up = stage("warm-up", f"integrate (job) {{ iterations = {_WARM_UP} }}")
    sampling = stage("sampling", integrate)
    start_up = stage("start-up", integrate)
    rows = _RESULT.findall((directory / "sampling.log").read_text())
    if not rows:
        raise PeerError(f"no cross section in {directory / 'sampling.log'}")
    sigma, error = (_PB_PER_FB * float(number) for number in rows[-1])
    require_convergence(sigma, error)
    integration = cost_of_accuracy(warm_up, sampling - start_up, error / sigma)
    deficit = _ISR_DEFICIT if job.isr else 0.0
    if not events:
        return JobTiming(sigma, error, integration, None, deficit)
    options = f"n_events = {EVENT_COUNT}  ?read_raw = false  ?write_raw = false"
    seconds = stage("events", f"{integrate}\nsimulate (job) {{ {options} }}")
    generation = cost_of_events(start_up, seconds - start_up, count_events(directory / "job.lhe"))
    return JobTiming(sigma, error, integration, generation, deficit)
