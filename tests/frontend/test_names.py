import itertools
import json
from pathlib import Path

import pytest

from generator.catalogue import catalogue
from generator.flavours import FLAVOURS, TOP
from generator.names import parse_flavours, parse_process
from generator.process import InputError, Process

REFERENCE = Path(__file__).parents[1] / "data" / "me2" / "bulk.jsonl"


def content(name):
    return tuple(sorted(name.split("-")))


def test_catalogue_has_108_states_and_86_without_a_top():
    assert len({content(name) for name in catalogue()}) == len(catalogue()) == 108
    assert sum(TOP not in parse_process(name).final_state for name in catalogue()) == 86


def test_catalogue_is_spelled_as_the_reference_points_are():
    lines = REFERENCE.read_text().splitlines()
    assert set(catalogue()) == {json.loads(line)["process"] for line in lines}


def test_a_name_is_valid_exactly_when_it_reorders_a_known_state_or_needs_mixing(monkeypatch):
    monkeypatch.setattr("generator.names._nearest_names", lambda _: "")
    known = {content(name) for name in catalogue()}
    for flavours in itertools.product(FLAVOURS, repeat=4):
        process = Process(flavours)
        try:
            assert parse_process(process.name) == process
        except InputError:
            assert content(process.name) not in known
        else:
            assert process.needs_mixing == (content(process.name) not in known)


@pytest.mark.parametrize(
    ("text", "name"),
    [
        ("e- ve~ u d~", "e-nebar-u-dbar"),
        ("generate e+ e- > ta- vt~ c s~", "tau-ntbar-c-sbar"),
        ("e+ e- -> vm mu+ b t~", "nm-mubar-b-tbar"),
        ("e1 N1 u D", "e-nebar-u-dbar"),
        ("e1,N1,u,D", "e-nebar-u-dbar"),
        ("e1, E1 => e2, E2, b, B", "mu-mubar-b-bbar"),
        ('"e-", nuebar, nutau, "tau+"', "e-nebar-nt-taubar"),
        (" e nebar\tu dbar\r\n", "e-nebar-u-dbar"),
    ],
)
@pytest.mark.filterwarnings("error")
def test_other_programs_spellings(text, name):
    assert parse_process(text).name == name


def test_another_programs_order_is_taken_with_a_warning_about_the_numbers():
    with pytest.warns(UserWarning, match="3 = mu, 4 = mubar, 5 = b, 6 = bbar"):
        assert parse_process("mu+ mu- b b~").name == "mu-mubar-b-bbar"


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("e-nebar-u-ubar", "electric charge; the nearest valid names are e-nebar-u-dbar, "),
        ("e-mubar-u-ubar", "electron lepton number and of muon lepton number.*e-ebar-u-ubar"),
        ("d-sbar-e-ebar", "flavour"),
        ("u-u-d-e", "baryon number"),
        ("ebar-e-u-ubar", "did you mean e-ebar-u-ubar"),
        ("e-nebra-u-dbar", 'unknown particle "nebra"; did you mean "nebar"'),
        ("u u~ > e- e+ b b~", "the initial state is always e"),
        ("e-ebar", "four fermions"),
        ("e-ebar--", "four fermions"),
        ("", "name a process"),
        ("e-" * 1000, "limit of 200 characters"),
    ],
    ids=lambda value: value[:20],
)
def test_a_bad_name_is_refused_with_its_cause(text, message):
    with pytest.raises(InputError, match=message):
        parse_process(text)


def test_flavour_lists():
    assert {flavour.name for flavour in parse_flavours("u, d,e-")} == {"u", "d", "e"}
    assert not parse_flavours("")
