"""The changes that docs/extending.md shows apply to the source, and do what it says."""

import shutil
import subprocess
import sys

import pytest

from caliburn.locations import CARDS, SOURCE_ROOT
from tests.manual.pages import blocks

PROCESS = "mu-mubar-b-bbar"


def edited_files():
    """The new text of each file in the page's diffs."""
    edited = {}
    for block in blocks("extending.md"):
        for change in f"\n{block.text.rstrip()}".split("\n--- ")[1:]:
            name, *lines = change.split("\n")
            old, new = ("".join(f"\n{x[1:]}" for x in lines if x[0] != sign) for sign in "+-")
            text = edited.get(name) or (SOURCE_ROOT / name).read_text()
            assert text.count(f"{old}\n") == 1, name
            edited[name] = text.replace(f"{old}\n", f"{new}\n")
    return edited.items()


def test_each_change_has_one_place():
    assert len(dict(edited_files())) == 5


@pytest.mark.all_states
def test_the_changed_source_has_the_channel_observable_and_vertex(binary, run_json, tmp_path):
    copy = tmp_path / "checkout"
    shutil.copytree(SOURCE_ROOT, copy, ignore=shutil.ignore_patterns("build", ".*"))
    for name, text in edited_files():
        (copy / name).write_text(text)
    command = [sys.executable, "-m", "caliburn", "build", PROCESS]
    changed = subprocess.check_output(command, cwd=copy, text=True).strip()

    families = [channel["family"] for channel in run_json(changed, "info")["channels"]]
    volume = ["integration.volume=true", "integration.accuracy=3e-3"]
    alone = f"integration.channel={families.index('crossed(zm)') + 1}"
    volumes = [run_json(changed, "run", settings=each) for each in (volume, [*volume, alone])]
    assert volumes[1]["sigma_pb"] == pytest.approx(volumes[0]["sigma_pb"], rel=0.02)

    def on_the_higgs_peak(program, *cuts):
        card = CARDS / "higgsstrahlung.toml"
        return run_json(program, "run", card, cuts=["125 < mass(5,6) < 125.3", *cuts])["sigma_pb"]

    whole = on_the_higgs_peak(changed)
    assert whole / on_the_higgs_peak(binary(PROCESS)) == pytest.approx(1.1**2, rel=0.01)
    assert on_the_higgs_peak(changed, "pz(3,4) < 0") / whole == pytest.approx(0.5, rel=0.01)
