"""`caliburn shower` writes what HepMC3 reads, and says what it lost."""

import gzip
import json
import shutil
import signal
import subprocess
import sys
import tomllib

import numpy as np
import pyhepmc
import pytest

import caliburn
from caliburn.cli import main
from caliburn.locations import SOURCE_ROOT
from caliburn.showering.installation import REQUIREMENT
from tests.events.reading import read_les_houches
from tests.shower.records import own_pythia

COMMAND = [sys.executable, "-m", "caliburn", "shower"]
MOVED_BEAMS = (
    "beams.energy_electron=140",
    "beams.energy_positron=80",
    "beams.along_z=electron",
    "beams.spread=0.01",
    "isr.mode=collinear",
)


@pytest.fixture
def source(les_houches, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    monkeypatch.setenv("PYTHONPATH", str(SOURCE_ROOT))
    return les_houches("mu-nmbar-u-dbar", 250, *MOVED_BEAMS)


def events_of(path):
    with pyhepmc.open(path) as file:
        return list(file)


def test_events_are_whole_and_have_the_beams_weights_and_cross_section_of_the_file(source, capsys):
    assert main(["shower", str(source), "-o", "a.hepmc.gz", "--json"]) == 0
    record, hard = json.loads(capsys.readouterr().out), read_les_houches(source)
    assert (record["read"], record["written"], record["lost"]) == (250, 250, 0)
    events = events_of("a.hepmc.gz")
    assert [event.weights[0] for event in events] == hard.weight.tolist()
    for event, lines in zip(events, hard.particles, strict=True):
        assert event.cross_section.xsec() == record["sigma_pb"] == hard.init[1][0]
        assert [(beam.pid, beam.momentum.e) for beam in event.beams] == [(11, 140), (-11, 80)]
        final = [particle for particle in event.particles if particle.status == 1]
        total = np.sum([list(particle.momentum) for particle in final], axis=0)
        assert total == pytest.approx(lines["p"][:2].sum(axis=0), abs=1e-5)
        assert all(abs(particle.pid) > 10 and particle.pid != 21 for particle in final)
        assert all(bool(p.end_vertex) == (p.status != 1) for p in event.particles)
    assert any(vertex.position.t > 1 for event in events for vertex in event.vertices)


def test_threads_gzip_and_pipes_change_nothing_and_the_seed_does(source, tmp_path):
    caliburn.shower(source, "one.hepmc", threads=1)
    packed = gzip.compress(source.read_bytes())
    piped = subprocess.run(
        [*COMMAND, "-", "-o", "-", "--threads=3"], input=packed, capture_output=True, check=True
    )
    assert piped.stdout == (tmp_path / "one.hepmc").read_bytes()
    assert b"250 of 250" in piped.stderr
    caliburn.shower(source, "other.hepmc", seed=2)
    assert (tmp_path / "other.hepmc").read_bytes() != piped.stdout


def test_named_weights_arrive_by_name_with_their_cross_sections(source, tmp_path):
    head, *events = source.read_text().split("</event>")
    declared = '<initrwgt><weight id="up"/><weight id="MW = 81"/></initrwgt></header>'
    text = head.replace("</header>", declared)
    for number, (weight, rest) in enumerate(
        zip(read_les_houches(source).weight, events, strict=True)
    ):
        parts = [f'<wgt id="up">{2 * weight}</wgt>', f'<wgt id="MW = 81">{-weight}</wgt>']
        text += f"<rwgt>{''.join(parts[:: -1 if number % 2 else 1])}</rwgt></event>{rest}"
    (tmp_path / "a.lhe").write_text(text)
    record = caliburn.shower("a.lhe", "a.hepmc", settings=["HadronLevel:all = off"])
    for event in events_of("a.hepmc"):
        assert event.weight("up") == 2 * event.weight("Default") == -2 * event.weight("MW_=_81")
        sigmas = [event.cross_section.xsec(index) for index in range(3)]
        assert sigmas == pytest.approx(np.array([1, 2, -1]) * record["sigma_pb"], rel=1e-12)


def test_lost_events_are_named_and_leave_the_cross_section(les_houches, tmp_path):
    source = les_houches("mu-mubar-b-bbar", 300, "beams.sqrt_s=20")
    with pytest.warns(UserWarning, match="most often in mu-mubar-b-bbar.*too light"):
        record = caliburn.shower(source, tmp_path / "a.hepmc")
    hard, events = read_les_houches(source), events_of(tmp_path / "a.hepmc")
    kept = np.isin(np.arange(1, 301), [event.event_number for event in events])
    assert 0 < record["lost"] == record["lost_states"]["mu-mubar-b-bbar"] == (~kept).sum()
    assert record["lost_numbers"] == (np.flatnonzero(~kept) + 1).tolist()[:100]
    assert hard.mass(5, 6)[~kept].max() < 11
    expected = hard.init[1][0] * hard.weight[kept].sum() / hard.weight.sum()
    assert events[-1].cross_section.xsec() == record["sigma_pb"] == pytest.approx(expected)


def test_a_file_of_the_first_release_is_showered(tmp_path):
    stored = SOURCE_ROOT / "tests/data/stored/format-1/events.lhe"
    assert caliburn.shower(stored, tmp_path / "a.hepmc")["written"] == 3
    assert len(events_of(tmp_path / "a.hepmc")) == 3


def test_printed_settings_are_all_that_is_printed_and_pythia_takes_them(source, tmp_path, capsys):
    (tmp_path / "events.lhe.gz").write_bytes(gzip.compress(source.read_bytes()))
    assert main(["shower", "events.lhe.gz", "--print-settings"]) == 0
    pythia = own_pythia(capsys.readouterr().out.splitlines())
    assert all(pythia.next() for _ in range(250))
    with pytest.warns(UserWarning, match="up to its first blank"):
        caliburn.pythia_settings(shutil.copy(source, "my events.lhe"))


@pytest.mark.parametrize(
    ("change", "words", "cause"),
    [
        (lambda text: text[:-2000], [], "cut short"),
        (lambda text: text.replace("<init>\n11 -11", "<init>\n2212 2212"), [], "e+ e- only"),
        (lambda text: text[: text.index("<event>")] + "</LesHouchesEvents>", [], "no events"),
        (lambda text: "a,b\n1,2\n", [], "not an event file"),
        (lambda text: "HepMC::Asciiv3-START_EVENT_LISTING\nE 1", [], "takes a Les Houches file"),
        (str, ["--set", "No:such = on"], 'does not take the setting "No:such = on"'),
        (str, ["--threads", "-1"], "threads"),
        (str, ["--print-settings"], "either"),
        (str, ["-o", "a.lhe"], "would overwrite"),
        (str, ["-o", "b.lhe"], "end"),
    ],
    ids=range(10),
)
def test_bad_input_is_refused_and_the_target_spared(source, tmp_path, capfd, change, words, cause):
    (tmp_path / "a.lhe").write_text(change(source.read_text()))
    (tmp_path / "a.hepmc").write_text("earlier")
    assert main(["shower", "a.lhe", "-o", "a.hepmc", *words]) == 2
    printed = capfd.readouterr()
    assert (printed.out, printed.err.count("\n")) == ("", 1)
    assert cause in printed.err
    assert (tmp_path / "a.hepmc").read_text() == "earlier"
    assert len(list(tmp_path.iterdir())) == 2


def test_a_stop_leaves_no_file(source, tmp_path):
    head, start, rest = source.read_bytes().partition(b"<event>")
    events = start + rest.removesuffix(b"</LesHouchesEvents>\n")
    words = [*COMMAND, "-", "-o", "a.hepmc", "--threads=1"]
    with subprocess.Popen(words, stdin=subprocess.PIPE, stderr=subprocess.PIPE) as job:
        job.stdin.write(head)
        while not any(tmp_path.iterdir()):
            job.stdin.write(events)
        job.send_signal(signal.SIGTERM)
        assert b"stopped by SIGTERM" in job.stderr.read()
        assert job.wait() == 1
        job.stdin = None
    assert not any(tmp_path.iterdir())


def test_first_use_installs_the_pythia_of_the_extra_and_the_tests():
    project = tomllib.loads((SOURCE_ROOT / "pyproject.toml").read_text())
    assert project["project"]["optional-dependencies"]["shower"] == [REQUIREMENT]
    assert REQUIREMENT in project["dependency-groups"]["test"]
