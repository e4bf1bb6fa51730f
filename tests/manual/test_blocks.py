"""Every command, card and program that the manual shows is run."""

import json

import pytest

from tests.manual.pages import BLOCKS
from tests.manual.reader import Reader

# Those that need long builds wait for the target that makes these anyway.
MARKERS = {
    "archive.md": "dist",
    "tutorial.md": "chain",
    "clusters.md: MPI": "mpi",
    "building.md: Measuring speed": "all_states",
}
ELSEWHERE = {
    "building.md: The pip package": "tests/frontend/test_package.py",
    "events.md: Showering with Pythia 8": "tests/events/test_pythia.py",
    "extending.md": "tests/manual/test_extending.py",
}


def part_of(block):
    section = f"{block.page}: {block.section}"
    return section if section in MARKERS | ELSEWHERE else block.page


PARTS = sorted({part_of(block) for block in BLOCKS} - ELSEWHERE.keys())


def marked(part):
    return pytest.param(
        part, marks=[getattr(pytest.mark, MARKERS[part])] if part in MARKERS else []
    )


@pytest.mark.parametrize("part", [marked(part) for part in PARTS])
def test_a_reader_can_follow(part, tmp_path):
    reader = Reader(tmp_path)
    for block in BLOCKS:
        if part_of(block) == part:
            reader.follow(block)
    if part == "clusters.md":
        merged = json.loads((tmp_path / "all.json").read_text())
        assert (merged["seeds"], merged["events"]["count"]) == ([2, 3], 2000)
