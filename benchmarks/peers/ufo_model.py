"""Turn a copy of a peer's own UFO Standard Model into our lep2 model."""

import shutil
from collections.abc import Sequence
from pathlib import Path

from benchmarks.peers.tools import card

_LIGHT_QUARKS = {"u": "MU", "d": "MD"}


def derive(
    stock: Path, target: Path, *, complex_couplings: bool, massless: Sequence[str] = ()
) -> Path:
    """Copy the model `stock` to `target` and append the lep2 inputs to it.

    The stock model has neither masses nor Higgs couplings for u and d; they get both here.
    """
    if target.exists():
        return target
    skipped = shutil.ignore_patterns("restrict_*", "*.pkl", "__pycache__", "decays.py")
    shutil.copytree(stock, target, ignore=skipped)
    zeros = {f"mass_{flavour}": 0.0 for flavour in massless}
    parameters = card("ufo_parameters.txt", complex_couplings=complex_couplings, **zeros)
    _append(target / "parameters.py", parameters)
    for quark, mass in _LIGHT_QUARKS.items():
        _append(target / "particles.py", f"{quark}.mass = {quark}__tilde__.mass = Param.{mass}")
        _append(
            target / "couplings.py",
            f"GC_H{quark} = Coupling('GC_H{quark}', '-complex(0,1)*{mass}/vev', {{'QED': 1}})",
        )
        _append(
            target / "vertices.py",
            f"V_H{quark} = Vertex('V_H{quark}', [P.{quark}__tilde__, P.{quark}, P.H],"
            f" ['Identity(1,2)'], [L.FFS4], {{(0, 0): C.GC_H{quark}}})",
        )
    (target / "restrict_default.dat").write_text(card("param_card.dat", **zeros))
    return target


def _append(path: Path, text: str) -> None:
    with path.open("a") as file:
        file.write(f"\n{text}\n")
