"""Generating a process directory with MadGraph5_aMC@NLO, for all of its back ends."""

import shutil
import sys
from collections.abc import Sequence
from pathlib import Path

from benchmarks.peers import lep2, ufo_model
from benchmarks.peers.tools import PeerError, card, run, write

_NAMES = {1: "d", 2: "u", 5: "b", 11: "e-", 12: "ve", 13: "mu-", 14: "vm"}


def reaction(process: str) -> str:
    """Our process name in MadGraph's notation, with the particles in our order."""

    def name(code: int) -> str:
        particle = _NAMES[abs(code)]
        if code > 0:
            return particle
        return particle.replace("-", "+") if "-" in particle else particle + "~"

    return "e+ e- > " + " ".join(map(name, lep2.pdg_codes(process)))


def python(installation: Path) -> Path:
    """MadGraph's own virtual environment if it has one: older versions need an older Python."""
    own = installation / "venv/bin/python"
    return own if own.exists() else Path(sys.executable)


def generate(
    installation: Path, target: Path, definition: str, output: str, massless: Sequence[str] = ()
) -> None:
    """Run `generate DEFINITION` and `output OUTPUT` into a fresh directory `target`."""
    # The vectorised back end has no complex-mass mode, so its model spells the couplings out.
    native = "cudacpp" not in output
    model = ufo_model.derive(
        installation / "models/sm",
        target.parent / "_".join(["lep2", *massless]),
        complex_couplings=not native,
        massless=massless,
    )
    shutil.rmtree(target, ignore_errors=True)
    commands = card(
        "generate.mg5",
        complex_mass=native,
        model=model,
        definition=definition,
        output=output,
        target=target,
    )
    script = write(target.with_suffix(".mg5"), commands)
    log = target.with_suffix(".log")
    run([python(installation), installation / "bin/mg5_aMC", script], log)
    if (
        "interrupted in sub-command" in log.read_text() + log.with_suffix(".err").read_text()
        or not target.exists()
    ):
        raise PeerError(f"MadGraph did not write {target}; see {log}")
    # MadGraph's own card keeps seven digits.
    write(target / "Cards/param_card.dat", (model / "restrict_default.dat").read_text())


def subprocess_directory(target: Path) -> Path:
    return next(path for path in target.glob("SubProcesses/P*_*") if path.is_dir())
