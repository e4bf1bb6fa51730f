"""Other programs read our files, and a failure leaves none that looks complete."""

import csv
import json
import os
import subprocess
import tomllib

import numpy as np
import pyhepmc
import pylhe
import pytest

import caliburn
from tests.events.reading import read_les_houches

QUICK = ["integration.points=20000", "isr.mode=pt", "events.count=200"]
HEPMC_STATUS = {-1: 4, 1: 1, 2: 22}
HOSTILE_NAME = '=1+1, "</header> & <event>" $x_$ é'


@pytest.fixture
def generate(binary, run_json, tmp_path):
    def run(name, *words, settings=()):
        settings = [*QUICK, f"events.file={name}", *settings]
        result = run_json(binary("e-nebar-u-dbar"), "run", *words, settings=settings)
        return result, tmp_path / name

    return run


@pytest.fixture
def hostile_card(tmp_path):
    card = tmp_path / "my card.toml"
    card.write_text(
        f"cuts = ['cos(1,3) < 0.9']\n[[histogram]]\nname = '{HOSTILE_NAME}'\n"
        "observable = 'mass(5,6)'\nbins = 7\nrange = [1e-5, 90]\nlog = true\n"
    )
    return card


@pytest.mark.parametrize("name", ["my events.lhe", "events.lhe.gz"])
def test_pylhe_reads_the_file(generate, hostile_card, name):
    result, path = generate(name, hostile_card)
    file, ours = pylhe.LHEFile.fromfile(path), read_les_houches(path)
    assert file.init.procInfo[0].xSection == result["sigma_pb"]
    events = list(file.events)
    assert [event.eventinfo.weight for event in events] == ours.weight.tolist()
    assert [event.particles[-1].pz for event in events] == ours.momentum(6)[:, 2].tolist()


@pytest.mark.parametrize("name", ["events.hepmc", "events.hepmc.gz"])
def test_pyhepmc_reads_the_same_events(generate, hostile_card, name):
    result, path = generate(name, hostile_card)
    ours = read_les_houches(generate("events.lhe", hostile_card)[1])
    with pyhepmc.open(path) as file:
        events = list(file)
    for event, weight, lines in zip(events, ours.weight, ours.particles, strict=True):
        lines = lines[lines["id"] != 0]
        assert event.momentum_unit == pyhepmc.Units.GEV
        assert event.weights == [weight]
        assert event.cross_section.xsec() == pytest.approx(result["sigma_pb"], rel=1e-8)
        assert [p.pid for p in event.particles] == lines["id"].tolist()
        assert [p.status for p in event.particles] == [HEPMC_STATUS[s] for s in lines["status"]]
        assert [list(p.momentum) for p in event.particles] == lines["p"].tolist()
        assert [p.parents[0].id for p in event.particles[2:]] == lines["mother"][2:].tolist()


def test_the_card_in_the_header_repeats_the_run(generate, hostile_card, binary, run_json, tmp_path):
    _, path = generate("events.lhe", hostile_card)
    first = path.read_bytes()
    card = read_les_houches(path).header.find("caliburn").text
    assert tomllib.loads(card)["histogram"][0]["name"] == HOSTILE_NAME
    (tmp_path / "again.toml").write_text(card)
    path.unlink()
    run_json(binary("e-nebar-u-dbar"), "run", "again.toml")
    assert path.read_bytes() == first


def test_the_events_do_not_depend_on_the_threads(generate):
    one, five = (
        read_les_houches(generate(f"{n}.lhe", settings=[f"integration.threads={n}"])[1])
        for n in (1, 5)
    )
    assert np.array_equal(one.particles, five.particles)


def test_histogram_files_hold_the_result_and_survive_a_merge(generate, hostile_card, tmp_path):
    outputs = ["output.csv=h.csv", "output.yoda=h.yoda", "output.result=r.json"]
    result, _ = generate("events.lhe", hostile_card, settings=outputs)
    histograms = result["histograms"]
    assert json.loads((tmp_path / "r.json").read_text())["histograms"] == histograms
    rows = list(csv.DictReader((tmp_path / "h.csv").read_text().splitlines()))
    assert {row["histogram"] for row in rows} == {"'" + HOSTILE_NAME}
    assert sum(float(row["sigma_pb"]) for row in rows) == pytest.approx(result["sigma_pb"])
    caliburn.merge([tmp_path / "r.json"], [tmp_path / "m.csv", tmp_path / "m.yoda"])
    for suffix in ("csv", "yoda"):
        assert (tmp_path / f"m.{suffix}").read_text() == (tmp_path / f"h.{suffix}").read_text()


@pytest.mark.parametrize("name", ["events.lhe", "events.hepmc.gz"])
def test_a_full_disk_spares_the_earlier_files(binary, execute, tmp_path, name):
    for earlier in (name, "result.json"):
        (tmp_path / earlier).write_text("earlier")
    settings = [*QUICK, f"events.file={name}", "output.result=result.json"]
    limited = ["prlimit", "--fsize=30000", binary("e-nebar-u-dbar")]
    done = execute(*limited, "run", settings=settings)
    assert done.returncode == 1
    assert f'cannot write "{name}"' in done.stderr
    assert {path.name: path.read_text() for path in tmp_path.iterdir()} == {
        name: "earlier",
        "result.json": "earlier",
    }


def test_a_closed_pipe_is_a_failure(binary, execute, tmp_path):
    os.mkfifo(tmp_path / "pipe.lhe")
    with subprocess.Popen(["head", "-c1", tmp_path / "pipe.lhe"], stdout=subprocess.PIPE) as reader:
        settings = [*QUICK, "events.count=2000", "events.file=pipe.lhe"]
        done = execute(binary("e-nebar-u-dbar"), "run", settings=settings)
        reader.kill()
    assert done.returncode == 1
    assert "Broken pipe" in done.stderr


@pytest.mark.parametrize("name", ["missing/events.lhe", "events.root"])
def test_a_bad_path_is_refused_before_the_work(binary, execute, name):
    endless = ["integration.points=1e15", "events.count=1", f"events.file={name}"]
    done = execute(binary("e-nebar-u-dbar"), "run", settings=endless)
    assert done.returncode == 2
    assert name in done.stderr
