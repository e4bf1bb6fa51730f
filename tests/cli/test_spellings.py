"""Cards, decks and points give the same result however an editor saved them."""

import pytest

CARD = """\
cuts = ["mass(5,6) > 45"]
[beams]
sqrt_s = 189.5
[model]
preset = "lep2"
"""

SPELLINGS = {
    "byte-order mark": lambda text: text.encode("utf-8-sig"),
    "UTF-16": lambda text: text.replace("\n", "\r\n").encode("utf-16"),
    "UTF-16 big-endian": lambda text: text.encode("utf-16-be"),
    "Latin-1 comment above": lambda text: f"# Pr\xe9cision \xb1 1\n{text}".encode("latin-1"),
    "CRLF": lambda text: text.replace("\n", "\r\n").encode(),
    "tabs": lambda text: text.replace("  ", "\t").replace(" = ", "\t=\t").encode(),
    "blank lines": lambda text: ("\n" + text.replace("\n", "\n \n")).encode(),
    "no final newline": lambda text: text.rstrip().encode(),
}


def test_cards(program, tmp_path):
    def answer(card: bytes):
        (tmp_path / "my card.toml").write_bytes(card)
        result = program.result("my card.toml")
        return result["settings"], result["sigma_pb"]

    expected = answer(CARD.encode())
    assert expected[0]["beams"]["sqrt_s"] == 189.5
    for name, spell in SPELLINGS.items():
        assert answer(spell(CARD)) == expected, name


def test_decks(program, deck, tmp_path):
    def answer(text: bytes):
        program.output(stdin=text)
        return (tmp_path / "output").read_text()

    expected = answer(deck.encode())
    for name, spell in SPELLINGS.items():
        assert answer(spell(deck)) == expected, name


@pytest.mark.parametrize("name", SPELLINGS)
def test_points(program, points, name):
    text = "".join(point.replace(" ", "  ") + "\n" for point in points)
    command = ("me2", "--set", "model.preset=lep2")
    expected = program.output(*command, stdin=text)
    assert len(expected.split()) == len(points)
    assert program.output(*command, stdin=SPELLINGS[name](text)) == expected
