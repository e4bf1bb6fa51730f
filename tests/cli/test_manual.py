"""The example cards work, and the manual's tables say what the program does."""

import json
import re
from pathlib import Path

import pytest

from generator.samples import parse_sample

ROOT = Path(__file__).parents[2]
MANUAL = (ROOT / "docs/card.md").read_text()
FIELDS = (ROOT / "docs/commands.md").read_text()
CARDS = sorted((ROOT / "processes/cards").glob("*.toml"))


def process_of(card: Path) -> str:
    command = re.match(rf"# caliburn run (\S+) processes/cards/{card.name}\n", card.read_text())
    assert command, "a card starts with the command that runs it"
    return command[1]


@pytest.mark.parametrize("card", CARDS, ids=lambda card: card.stem)
def test_example_cards_are_valid(program, card):
    assert parse_sample(process_of(card)).members
    assert json.loads(program.output("info", card, "--json"))["format"] == 1


@pytest.mark.all_states
@pytest.mark.parametrize("card", CARDS, ids=lambda card: card.stem)
def test_example_cards_run_without_a_warning(binary, run_json, card):
    result = run_json(binary(process_of(card)), "run", card)
    assert 0 < result["error_pb"] <= 1e-3 * result["sigma_pb"]
    assert result["warnings"] == []


def test_the_manual_names_every_key_and_field(program):
    result = program.result("--set", "events.count=1")
    sections = ("beams", "model", "isr", "integration", "events", "output", "grids", "checkpoint")
    for section in sections:
        for key in result["settings"][section]:
            assert f"`{section}.{key}`" in MANUAL
    for field in [*result, *result["events"], *json.loads(program.output("info", "--json"))]:
        assert f"`{field}`" in FIELDS


def test_the_manual_has_the_true_defaults(program):
    settings = program.result()["settings"]
    settings["integration"]["points"] = 0
    rows = re.findall(r"^\| `(\w+)\.(\w+)` \| `([^`]+)` \|", MANUAL, re.MULTILINE)
    assert len(rows) > 30
    for section, key, default in rows:
        assert settings[section][key] == json.loads(default), f"{section}.{key}"


def test_the_manual_has_the_true_masses(program):
    table = MANUAL[MANUAL.index("| `[masses]`") :]
    header, _, pdg, yukawa, lep2, whizard = table.splitlines()[:6]
    for row, preset, section in (
        (pdg, "pdg", "masses"),
        (yukawa, "pdg", "yukawa"),
        (lep2, "lep2", "masses"),
        (whizard, "whizard", "masses"),
    ):
        info = program.output("info", "--json", f"--set=model.preset={preset}")
        settings = json.loads(info)["settings"]
        for flavour, cell in zip(re.findall(r"`(\w+)`", header), row.split("|")[2:-1], strict=True):
            expected = settings["masses"][flavour] if "the mass" in cell else float(cell)
            assert settings[section][flavour] == expected, (preset, section, flavour)
