"""The commands of docs/clusters.md work."""

import json
import re
import shlex

from caliburn.cli import main
from caliburn.locations import SOURCE_ROOT

MANUAL = (SOURCE_ROOT / "docs/clusters.md").read_text()
CARD = """
integration.points = 20000
events.count = 10
histogram = [{observable = "mass(5,6)", range = [60, 100]}]
"""


def test_the_manuals_commands_run(binary, run_json, tmp_path, monkeypatch):
    (tmp_path / "run.toml").write_text(CARD)
    monkeypatch.chdir(tmp_path)
    for program, words in re.findall(r"^build/bin/(\S+) (.*)$", MANUAL, re.MULTILINE):
        if program == "caliburn":
            assert main(shlex.split(words)) == 0
        else:
            assert run_json(binary(program), *shlex.split(words))["complete"]
    merged = json.loads((tmp_path / "all.json").read_text())
    assert (merged["seeds"], merged["events"]["count"]) == ([2, 3], 20)
