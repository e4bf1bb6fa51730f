"""Cross sections and events from MadEvent, the Fortran generator of MadGraph5_aMC@NLO."""

import math
import os
import re
import shutil
from pathlib import Path

from benchmarks.peers import lep2, madgraph
from benchmarks.peers.reference import Cut, Job, parse_cut
from benchmarks.peers.results import (
    JobTiming,
    cost_of_accuracy,
    cost_of_events,
    require_convergence,
)
from benchmarks.peers.tools import CARDS, Command, PeerError, card, count_events, run, write

EVENT_COUNT = 10_000

_RESULT = re.compile(r"Cross-section : +(\S+) \+- (\S+) pb")
# Looser than our cuts: above 1% of sqrt(s), MadEvent switches to a much slower survey.
_JET_PAIR_MASS = 1.9
_ACCEPT_ALL = "      dummy_cuts=.true.\n"
_OPTIONS = "run_mode = 0\nnb_core = 1\nautomatic_html_opening = False\nauto_update = 0\n"


def _fortran_cut(cut: Cut) -> str:
    i, j = cut.first, cut.last
    if cut.observable == "energy":
        test = f"p(0,{i}) < {cut.bound}d0"
    elif cut.observable == "mass":
        test = f"(p(0,{i})+p(0,{j}))**2 - sum((p(1:3,{i})+p(1:3,{j}))**2) < {cut.bound}d0**2"
    else:
        test = f"sum(p(1:3,{i})*p(1:3,{j})) > {cut.bound}d0*norm2(p(1:3,{i}))*norm2(p(1:3,{j}))"
    return f"      if ({test}) dummy_cuts=.false.\n"


def prepare(installation: Path, target: Path, job: Job) -> None:
    definition = f"{madgraph.reaction(job.process)} {'' if job.higgs else '/ h'} QED=4 QCD=0"
    massless = ("u", "d", "mu") if job.needs_electron_mass else ("u", "d", "mu", "e")
    madgraph.generate(installation, target, definition, "madevent", massless)
    cuts = [parse_cut(cut) for cut in job.cuts]
    hooks = target / "SubProcesses/dummy_fct.f"
    write(
        hooks,
        hooks.read_text().replace(_ACCEPT_ALL, _ACCEPT_ALL + "".join(map(_fortran_cut, cuts))),
    )
    # The run card repeats the cuts that MadEvent's phase-space mappings can use.
    beam_cosines = [cut.bound for cut in cuts if cut.observable == "cos" and cut.first <= 2]
    codes = [-11, 11, *lep2.pdg_codes(job.process)]
    muon_pair_masses = [
        cut.bound
        for cut in cuts
        if cut.observable == "mass" and {codes[cut.first - 1], codes[cut.last - 1]} == {13, -13}
    ]
    run_card = card(
        "madevent_run.dat",
        events=EVENT_COUNT,
        beam_type_positron=-3 * job.isr,
        beam_type_electron=3 * job.isr,
        beam_energy=job.sqrt_s / 2,
        sqrt_s=job.sqrt_s,
        pdf="isronlyll" if job.isr else "none",
        lepton_rapidity=math.atanh(max(beam_cosines)) if beam_cosines else -1,
        jet_pair_mass=_JET_PAIR_MASS * any(cut.observable == "mass" for cut in cuts),
        lepton_pair_mass=min(muon_pair_masses, default=0),
    )
    write(target / "Cards/run_card.dat", run_card)
    with (target / "Cards/me5_configuration.txt").open("a") as options:
        options.write(_OPTIONS)
    (target / "timed").mkdir()
    shutil.copy(CARDS / "timed_make.sh", target / "timed/make")


def stage(installation: Path, target: Path, name: str, command: str) -> float:
    """The CPU seconds of one MadEvent command, less those that it spent compiling."""
    times = write(target / "timed/times", "")
    environment = {"PATH": f"{times.parent}:{os.environ['PATH']}", "COMPILATION_TIMES": str(times)}
    script = write(target / f"{name}.txt", command + "\n")
    madevent: Command = [madgraph.python(installation), "-O", target / "bin/madevent", script]
    seconds = run(madevent, target / f"{name}.log", environment)
    compilation = re.findall(r"(\d+)m([\d.]+)s", times.read_text())
    return seconds - sum(60 * int(minutes) + float(rest) for minutes, rest in compilation)


def time_job(installation: Path, scratch: Path, job: Job, events: bool) -> JobTiming:
    """MadEvent refines its cross section by making events, so one run gives both times."""
    target = scratch / job.name
    if not (target / "timed").exists():
        prepare(installation, target, job)
    for previous in (target / "Events").glob("*"):
        shutil.rmtree(previous, ignore_errors=True)
    (target / "RunWeb").unlink(missing_ok=True)
    survey = stage(installation, target, "survey", "survey warm_up")
    refine = stage(installation, target, "whole", "generate_events whole -f") - survey
    results = _RESULT.findall((target / "whole.log").read_text())
    if not results:
        raise PeerError(f"no cross section in {target / 'whole.log'}")
    sigma, error = map(float, results[-1])
    require_convergence(sigma, error)
    count = count_events(target / "Events/whole/unweighted_events.lhe.gz")
    generation = cost_of_events(0, refine, count) if events else None
    return JobTiming(sigma, error, cost_of_accuracy(survey, refine, error / sigma), generation)
