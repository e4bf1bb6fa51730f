"""Mixing keeps every event once and in a fair order, and refuses damaged files."""

import gzip
import tracemalloc

import numpy as np
import pytest

from caliburn.errors import InputError
from caliburn.mixing.mix import mix_events
from caliburn.mixing.parts import Part, Subprocess
from tests.events.reading import read_les_houches


def les_houches_text(count, pdg_id=11, energy=100):
    """Each event is one line four times, with the event's number as px."""
    lines = (f" {pdg_id} 1 1 2 0 0 {number} 0 0 0 0 0 9\n" * 4 for number in range(count))
    return (
        '<LesHouchesEvents version="3.0">\n<header>\n'
        '<caliburn format="1" process="p" seed="1">\ncard\n</caliburn>\n</header>\n'
        f"<init>\n-11 11 {energy} {energy} 0 0 0 0 4 1\n2 0.1 2 1\n"
        '<generator name="Caliburn" version="1"></generator>\n</init>\n'
        + "".join(f"<event>\n 4 1 2 200 -1 0.1\n{text}</event>\n" for text in lines)
        + "</LesHouchesEvents>\n"
    )


@pytest.fixture
def part(tmp_path):
    def write(name, text, count, factor=1.0):
        path = tmp_path / name
        path.write_bytes(gzip.compress(text.encode()) if name.endswith(".gz") else text.encode())
        return Part(path, count, factor)

    return write


def test_each_event_appears_once_and_the_parts_are_spread_evenly(part, tmp_path):
    jobs = [
        part("a.lhe", les_houches_text(3000, 11), 3000),
        part("b.lhe.gz", les_houches_text(3000, 13), 3000),
    ]
    rare = [part("c.lhe", les_houches_text(2500, 15), 2000, factor=1.5)]
    mix_events([Subprocess(2, 0.1, jobs), Subprocess(1, 0.1, rare)], tmp_path / "mixed.lhe", seed=1)

    events = read_les_houches(tmp_path / "mixed.lhe")
    assert events.init[1:] == [[2, 0.1, 2, 1], [1, 0.1, 3, 2]]
    first = events.particles[:, 0]
    for pdg_id, count, subprocess, weight in ((11, 3000, 1, 2), (13, 3000, 1, 2), (15, 2000, 2, 3)):
        own = first["id"] == pdg_id
        assert first["p"][own, 0].tolist() == list(range(count))
        assert set(events.subprocess[own]) == {subprocess}
        assert set(events.weight[own]) == {weight}
        assert np.abs(own.reshape(20, -1).mean(axis=1) - count / 8000).max() < 0.1


def test_memory_does_not_grow_with_the_files(part, tmp_path):
    def peak(count):
        parts = [part(f"{name}.lhe", les_houches_text(count), count) for name in "ab"]
        tracemalloc.start()
        mix_events([Subprocess(1, 0, parts)], tmp_path / "mixed.lhe", seed=1)
        most = tracemalloc.get_traced_memory()[1]
        tracemalloc.stop()
        return most

    assert peak(20_000) < 1.5 * peak(2_000)


@pytest.mark.parametrize(
    ("text", "message"),
    [
        (les_houches_text(10)[:-30], "cut short"),
        (les_houches_text(9), "fewer than 10 events"),
        (les_houches_text(10, energy=120), "different beams"),
        (les_houches_text(10).replace('format="1"', 'format="2"'), "format 1"),
        (les_houches_text(10).replace(" 4 1 2 ", " 4 1 x "), "damaged event"),
        ("HepMC::Version 3.01.02\n", "not an event file of this format"),
    ],
    ids=range(6),
)
def test_a_bad_file_is_refused_and_the_target_spared(part, tmp_path, text, message):
    target = tmp_path / "mixed.lhe"
    target.write_text("earlier")
    parts = [part("good.lhe", les_houches_text(10), 10), part("bad.lhe", text, 10, factor=2)]
    with pytest.raises(InputError, match=message):
        mix_events([Subprocess(1, 0, parts)], target, seed=1)
    assert target.read_text() == "earlier"
    assert len(list(tmp_path.iterdir())) == 3


def test_a_file_is_neither_used_twice_nor_overwritten(part, tmp_path):
    one = part("a.lhe", les_houches_text(1), 1)
    with pytest.raises(InputError, match="twice"):
        mix_events([Subprocess(1, 0, [one, one])], tmp_path / "mixed.lhe", seed=1)
    with pytest.raises(InputError, match="would overwrite the input"):
        mix_events([Subprocess(1, 0, [one])], one.path, seed=1)
