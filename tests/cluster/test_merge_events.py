"""Merging keeps every event once and in a fair order, with all that it does not understand."""

import gzip
import shutil
import subprocess

import numpy as np
import pyhepmc
import pylhe
import pytest

import caliburn
from caliburn.building.toolchain import file_tool
from caliburn.locations import SOURCE_ROOT
from tests.events.reading import read_les_houches

NAMED_WEIGHTS = """<initrwgt><weightgroup name="g">
<weight id="up">doubled</weight><weight id='down'>halved</weight>
</weightgroup></initrwgt>
"""


def les_houches_text(seed, count, weight=2.0, energy=100):
    """Each event has its job's seed as PDG code, and its number as px."""
    events = (
        f'<event id="{number}">\n 4 1 {weight} 200 -1 0.1\n'
        + f" {seed} 1 1 2 0 0 {number} 0 0 0 0 0 9\n" * 4
        + f"<rwgt><wgt id='up'>{2 * weight}</wgt><wgt id='down'> {weight / 2} </wgt>"
        + "</rwgt>\n# a comment\n<mine a='1'>text</mine>\n</event>\n"
        for number in range(count)
    )
    return (
        '<LesHouchesEvents version="3.0">\n<header>\n'
        f'<caliburn format="1" process="p" seed="{seed}">\n'
        "# fingerprint f\nformat = 1\n</caliburn>\n"
        f"<site>farm {seed}</site>\n{NAMED_WEIGHTS}</header>\n"
        f"<init>\n-11 11 {energy} {energy} 0 0 0 0 4 1\n{weight} 0.1 {weight} 1\n"
        '<generator name="Caliburn" version="1"></generator>\n</init>\n'
        + "".join(events)
        + "</LesHouchesEvents>\n"
    )


def hepmc_text(seed, weight):
    event = (
        f"U GEV MM\nW {weight} {2 * weight}\nA 0 mine text\n"
        f"A 0 GenCrossSection {weight} 0.1 -1 -1 {2 * weight} 0.2\nP 1 0 11 0 0 1 1 0 1\n"
    )
    return (
        "HepMC::Version 3.02.05\nHepMC::Asciiv3-START_EVENT_LISTING\nW Default\\|up\nA site farm\n"
        "A caliburn_card # fingerprint f\\|format = 1\nA caliburn_format 1\nA caliburn_process p\n"
        f"A caliburn_seed {seed}\nE 1 0 1\n{event}E 2 0 1\n{event}"
        "HepMC::Asciiv3-END_EVENT_LISTING\n"
    )


@pytest.fixture(autouse=True)
def write(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)

    def write_file(name, text):
        content = text.encode()
        (tmp_path / name).write_bytes(gzip.compress(content) if name.endswith(".gz") else content)
        return name

    return write_file


def test_each_event_appears_once_and_the_jobs_are_spread_evenly(write, tmp_path):
    counts = {"a.lhe": 3000, "b.lhe.gz": 3000, "c.lhe": 2000}
    for seed, (name, count) in enumerate(counts.items(), start=1):
        write(name, les_houches_text(seed, count, weight=seed))
    merged = caliburn.merge(counts, "m.lhe")
    assert merged.sigma_pb == 15 / 8

    events = read_les_houches(tmp_path / "m.lhe")
    assert events.init[1] == [15 / 8, merged.error_pb, 15 / 8, 1]
    assert set(events.weight) == {15 / 8}
    first = events.particles[:, 0]
    for seed, count in enumerate(counts.values(), start=1):
        own = first["id"] == seed
        assert first["p"][own, 0].tolist() == list(range(count))
        assert np.abs(own.reshape(20, -1).mean(axis=1) - count / 8000).max() < 0.1


def test_named_weights_keep_their_ratios_and_unknown_tags_stay(write, tmp_path):
    names = [write(f"{seed}.lhe", les_houches_text(seed, 5, weight=seed)) for seed in (1, 2)]
    caliburn.merge(names, "m.lhe")
    for event in pylhe.LHEFile.fromfile("m.lhe").events:
        assert (event.eventinfo.weight, event.weights) == (1.5, {"up": 3, "down": 0.75})
    text = (tmp_path / "m.lhe").read_text()
    for part in ("<site>farm 1</site>", "<site>farm 2</site>", NAMED_WEIGHTS):
        assert text.count(part) == 1
    for part in ("# a comment\n", "<mine a='1'>text</mine>", '<event id="'):
        assert text.count(part) == 10


def test_hepmc_weights_keep_their_names_and_get_their_mean_cross_sections(write):
    caliburn.merge([write(f"{n}.hepmc", hepmc_text(n, n)) for n in (1, 2)], "m.hepmc")
    with pyhepmc.open("m.hepmc") as file:
        events = list(file)
    assert [event.event_number for event in events] == [1, 2, 3, 4]
    for event in events:
        assert (event.weight("Default"), event.weight("up")) == (1.5, 3)
        assert (event.cross_section.xsec(0), event.cross_section.xsec(1)) == (1.5, 3)
        assert event.attributes["mine"].astype(str) == "text"
    assert "site" in events[0].run_info.attributes


def test_a_merged_file_merges_again(write):
    names = [write(f"{seed}.lhe", les_houches_text(seed, 5, weight=seed)) for seed in (1, 2, 3)]
    caliburn.merge(names[:2], "m.lhe.gz")
    again = caliburn.merge(["m.lhe.gz", "3.lhe"], "all.lhe")
    assert (again.record["seeds"], again.record["events"]["count"]) == ([1, 2, 3], 15)
    assert again.sigma_pb == pytest.approx(2, rel=1e-14)


def test_files_larger_than_the_memory_are_merged(write, tmp_path):
    memory = 32 << 20
    names = [write(f"{seed}.lhe", les_houches_text(seed, 80_000)) for seed in (1, 2)]
    command = ["prlimit", f"--as={memory}", file_tool(), "merge", *names, "-o", "m.lhe"]
    subprocess.run(command, check=True)
    assert (tmp_path / "m.lhe").stat().st_size > memory


GOOD = les_houches_text(2, 10)


@pytest.mark.parametrize(
    ("text", "message"),
    [
        (GOOD[:-30], "at event 10: it is cut short"),
        (GOOD.removesuffix("</LesHouchesEvents>\n"), "cut short"),
        (GOOD + GOOD, "goes on after"),
        (GOOD.replace("</event>\n", "", 1), "at event 1: it has no end"),
        (les_houches_text(2, 10, energy=120), "different beams"),
        (GOOD.replace('format="1"', 'format="2"'), "format 1"),
        (GOOD.replace(" 4 1 2.0 ", " 4 1 x "), "damaged at event 1"),
        (GOOD.replace(" 4 1 2.0 ", " 4 7 2.0 "), "damaged"),
        (GOOD.replace('id="up"', 'id="other"'), "different named weights"),
        (hepmc_text(2, 2), "different formats"),
        ("", "not an event file"),
    ],
    ids=range(11),
)
@pytest.mark.filterwarnings("ignore:the jobs come from different versions")
def test_a_bad_file_is_refused_and_the_target_spared(write, tmp_path, text, message):
    names = [write("good.lhe", les_houches_text(1, 10)), write("bad.lhe", text)]
    with pytest.raises(caliburn.InputError, match=message):
        caliburn.merge(names, write("m.lhe", "earlier"))
    assert (tmp_path / "m.lhe").read_text() == "earlier"
    assert len(list(tmp_path.iterdir())) == 3


def test_gzip_data_that_are_cut_short_are_refused(tmp_path):
    (tmp_path / "a.lhe.gz").write_bytes(gzip.compress(GOOD.encode())[:-4])
    with pytest.raises(caliburn.InputError, match="gzip data are cut short"):
        caliburn.merge(["a.lhe.gz"])


@pytest.mark.parametrize("name", ["group.json", "group.lhe.gz", "group.hepmc.gz"])
def test_the_groups_of_the_first_release_open(tmp_path, name):
    shutil.copytree(SOURCE_ROOT / "tests/data/groups-0.1", tmp_path, dirs_exist_ok=True)
    stored = caliburn.load_result("group.json")
    merged = caliburn.merge([name], "m.hepmc" if "hepmc" in name else "m.lhe")
    assert merged.process == stored.process
    assert merged.sigma_pb == pytest.approx(stored.sigma_pb, rel=1e-8)
    members = merged.record["members"]
    assert sum(member["sigma_pb"] for member in members) == pytest.approx(merged.sigma_pb)
    assert merged.record["events"]["member_counts"] == stored.record["events"]["member_counts"]
