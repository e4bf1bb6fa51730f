"""Cross sections and events from Sherpa 3, with Comix."""

import math
import re
import shutil
from pathlib import Path

from benchmarks.peers import lep2
from benchmarks.peers.reference import Cut, Job, parse_cut
from benchmarks.peers.results import ACCURACY, Cost, JobTiming, cost_of_events, require_convergence
from benchmarks.peers.tools import PeerError, card, count_events, run, write

EVENT_COUNT = 5000

# Sherpa's structure function is ours with a running alpha that no setting turns off. For each
# sqrt(s), this Q solves alpha(Q^2) (ln(Q^2/me^2) - 1) = alpha(0) (ln(s/me^2) - 1).
_ISR_SCALES = {200.0: 94.6, 240.0: 110.1}
_WARM_UP_STEPS = 8
_SAMPLING_STEPS = 2
_COLOURS = re.compile(r"\x1b\[[\d;]*m")
_RESULT = re.compile(r"^(\S+) pb \+- \( (\S+) pb = \S+ % \) (\d+) ", re.MULTILINE)


def _selector(cut: Cut, codes: list[int]) -> str:
    first, last = codes[cut.first - 1], codes[cut.last - 1]
    if cut.observable == "energy":
        return f"[E, {first}, {cut.bound}, E_CMS]"
    if cut.observable == "mass":
        return f"[Mass, {first}, {last}, {cut.bound}, E_CMS]"
    angle = math.acos(cut.bound)
    if cut.first <= 2:
        # Sherpa wants the electron along +z.
        low, high = (angle, math.pi) if cut.first == 2 else (0, math.pi - angle)
        return f"[Polar_Angle, {last}, {low}, {high}]"
    return (
        f"{{VariableSelector: {{Variable: Theta2, Flavs: [{first}, {last}],"
        f" Ranges: [[{angle}, {math.pi}]]}}}}"
    )


def _card(job: Job) -> str:
    codes = [-11, 11, *lep2.pdg_codes(job.process)]
    return card(
        "sherpa.yaml",
        beam_energy=job.sqrt_s / 2,
        pdf="PDFESherpa" if job.isr else "None",
        scale=_ISR_SCALES[job.sqrt_s],
        higgs=int(job.higgs),
        massive_electron=int(job.needs_electron_mass),
        final_state=" ".join(map(str, codes[2:])),
        selectors=", ".join(sorted({_selector(parse_cut(cut), codes) for cut in job.cuts})),
        accuracy=ACCURACY,
        warm_up_steps=_WARM_UP_STEPS,
        sampling_steps=_SAMPLING_STEPS,
    )


def time_job(installation: Path, scratch: Path, job: Job, events: bool) -> JobTiming:
    sherpa = next(installation.glob("**/bin/Sherpa"), None)
    if sherpa is None:
        raise PeerError(f"no bin/Sherpa under {installation}")
    directory = scratch / job.name
    shutil.rmtree(directory, ignore_errors=True)
    write(directory / "Sherpa.yaml", _card(job))
    run([sherpa, "INIT_ONLY: 1"], directory / "process.log")
    log = directory / "integration.log"
    seconds = run([sherpa, "EVENTS: 0"], log)
    start_up = run([sherpa, "EVENTS: 0"], directory / "start-up.log")
    steps = [tuple(map(float, row)) for row in _RESULT.findall(_COLOURS.sub("", log.read_text()))]
    if len(steps) <= _WARM_UP_STEPS:
        raise PeerError(f"the integration stopped early; see {log}")
    sigma, error, points = steps[-1]
    require_convergence(sigma, error)
    # Sherpa's estimate includes its warm-up, so further points add to that inverse variance.
    _, warm_up_error, warm_up_points = steps[_WARM_UP_STEPS - 1]
    gain_per_point = (error**-2 - warm_up_error**-2) / (points - warm_up_points)
    missing = max(0.0, (ACCURACY * sigma) ** -2 - error**-2) / gain_per_point
    integration = Cost(
        seconds + (seconds - start_up) * missing / points, f"{error / sigma:.2%}" if missing else ""
    )
    if not events:
        return JobTiming(sigma, error, integration, None)
    options = [f"EVENTS: {EVENT_COUNT}", "EVENT_OUTPUT: LHEF[events]"]
    seconds = run([sherpa, *options], directory / "events.log")
    count = count_events(next(directory.glob("events.lhe*")))
    return JobTiming(sigma, error, integration, cost_of_events(start_up, seconds - start_up, count))
