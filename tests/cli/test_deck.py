"""The paper's deck on standard input, and the files that it writes."""

import re
import subprocess


def test_the_output_file_has_the_papers_layout_and_result(program, deck, tmp_path):
    program.output(stdin=deck)
    assert set(program.files()) == {"output", "monitor", "backup"}
    lines = (tmp_path / "output").read_text().rstrip().splitlines()
    for line in [
        "  process :    antiel(1) el(2) ---> el(3) antine(4) uq(5) antidq(6)",
        "  nipt    =      20000",
        "  istepmax=          2",
        "  rel     =    0.510999D-03",
        "  cmax_56 =    0.100000D+01",
        "  ww      =    0.204277D+01",
        "  1/alpha =    0.131958D+03",
        "  hw      =    0.236865D-02",
        "      channel                     permutation",
    ]:
        assert line in lines

    channels = [line for line in lines if re.fullmatch(r" *\d+:  \S+ +([1-6] ){5}[1-6]", line)]
    weights = [line.split()[-1] for line in lines if re.match(r" *\d+ : ", line)]
    assert len(channels) == len(weights) > 0
    assert abs(sum(float(weight.replace("D", "e")) for weight in weights) - 1) < 1e-4

    _, sigma, _, error = lines[-1].replace("D", "e").split()
    assert abs(float(sigma) - 0.797135) < 4 * float(error) + 0.002
    assert (tmp_path / "monitor").read_text().split() == ["output", "20000"]
    assert lines[-1] in (tmp_path / "backup").read_text()


def test_a_deck_for_another_process_overwrites_nothing(program, deck, tmp_path):
    (tmp_path / "output").write_text("an earlier result")
    other = deck.replace("el  ", "mu  ", 1).replace("ne  ", "nm  ", 1)
    assert "make process PROC=mu-nmbar-u-dbar" in program.refusal(stdin=other)


def test_the_output_may_not_replace_the_deck(program, deck, tmp_path):
    (tmp_path / "output").write_text(deck)
    with (tmp_path / "output").open() as stdin:
        done = subprocess.run([program.path], stdin=stdin, cwd=tmp_path, capture_output=True)
    assert done.returncode == 2
    assert b"both the deck and an output file" in done.stderr
    assert program.files() == {"output": deck.encode()}
