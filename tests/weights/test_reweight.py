"""Reweighting a file gives the weights that its run would have written, whoever wrote it."""

import gzip
import json
import os
import re
import subprocess
import sys
from pathlib import Path

import numpy as np
import pylhe
import pytest

import caliburn
from benchmarks.peers.reweighting import MADGRAPH_MASSES, MADGRAPH_MODEL
from caliburn.locations import SOURCE_ROOT
from tests.events.reading import read_les_houches
from tests.spectra import circe_channel, circe_record
from tests.weights.cards import PROCESS, SAMPLE, WEIGHTS, weight_card, weights_in

pytestmark = pytest.mark.filterwarnings("ignore::UserWarning")

DATA = SOURCE_ROOT / "tests/data"
OF_THE_MODEL = {name: keys for name, keys in WEIGHTS.items() if "isr" not in keys[0]}
SINGLE_W = 'cuts=["mass(5,6) > 45"]'
ASYMMETRIC = ["beams.energy_electron=150", "beams.energy_positron=70", "beams.along_z=electron"]
BEAMS = [*ASYMMETRIC, "beams.crossing_angle=0.03", "beams.spread=0.01"]
RUNS = {
    "collinear": (PROCESS, []),
    "pt": (PROCESS, ["isr.mode=pt", "events.weighted=true", *BEAMS]),
    "recoil": (PROCESS, ["isr.mode=recoil", "beams.polarisation_positron=0.3", *BEAMS]),
    "forward": ("e-nebar-u-dbar", [SINGLE_W, "model.scheme=running", "model.order=improved"]),
    "forward recoil": ("e-nebar-u-dbar", [SINGLE_W, "isr.mode=recoil", *BEAMS]),
    "sample": (SAMPLE, ["beams.sqrt_s=240", "isr.mode=recoil", "model.preset=lep2"]),
}


def worst_difference(first, second, names):
    first, second = weights_in(first), weights_in(second)
    assert list(first["Default"]) == list(second["Default"])
    return max(np.abs(first[name] / second[name] - 1).max() for name in names)


@pytest.fixture
def plain_file(run, tmp_path):
    """plain.lhe, with weighted.lhe from the same run and card.toml for its weights."""

    def make(*settings, weights=WEIGHTS, process=PROCESS):
        settings = ("events.count=3000", *settings)
        run(*settings, "events.file=plain.lhe", weights={}, process=process)
        weight_card(tmp_path / "card.toml", weights)
        return run(*settings, "events.file=weighted.lhe", weights=weights, process=process)

    return make


@pytest.mark.parametrize("name", RUNS)
def test_our_file_gets_the_weights_of_its_run(plain_file, name, record_property):
    process, settings = RUNS[name]
    result = plain_file(*settings, process=process)
    record = caliburn.reweight("plain.lhe", "card.toml", "new.lhe")
    difference = worst_difference("new.lhe", "weighted.lhe", WEIGHTS)
    record_property("difference", difference)
    assert difference < 1e-6
    for found in record["weights"]:
        weight = result.weights[found["name"]]
        error = np.hypot(found["shift_error_pb"], weight.shift_error_pb)
        assert abs(found["sigma_pb"] - weight.sigma_pb) < 4 * error


def test_a_file_needs_its_spectrum_no_more(plain_file, tmp_path):
    spectrum = tmp_path / "spectrum"
    spectrum.write_text(circe_record(200, circe_channel([0.9, 1], [0.9, 1], [[1]])))
    plain_file("beams.spectrum=spectrum")
    spectrum.unlink()
    caliburn.reweight("plain.lhe", "card.toml", "new.lhe")
    assert worst_difference("new.lhe", "weighted.lhe", OF_THE_MODEL) < 1e-9
    # The energy below which a photon goes unwritten moves a little with the spectrum.
    assert worst_difference("new.lhe", "weighted.lhe", WEIGHTS) < 1e-3


def test_the_card_of_the_run_serves_with_measured_masses(plain_file, tmp_path):
    plain_file("model.mass_definition=running-width", "model.mass_w=80.379")
    model = '[model]\nmass_definition = "running-width"\nmass_w = 80.379\n[events]\ncount = 5'
    caliburn.reweight("plain.lhe", weight_card(tmp_path / "card.toml", settings=model), "new.lhe")
    assert worst_difference("new.lhe", "weighted.lhe", WEIGHTS) < 1e-9


def test_weights_join_those_that_are_there_on_any_number_of_threads(plain_file, tmp_path):
    plain_file()
    first, *others = WEIGHTS.items()
    caliburn.reweight("plain.lhe", weight_card(tmp_path / "a.toml", dict([first])), "one.lhe.gz")
    card = weight_card(tmp_path / "b.toml", dict(others))
    for threads in (1, 3):
        settings = {"integration.threads": threads}
        caliburn.reweight("one.lhe.gz", card, f"{threads}.lhe", settings=settings)
    assert Path("1.lhe").read_text() == Path("3.lhe").read_text()
    assert worst_difference("3.lhe", "weighted.lhe", WEIGHTS) < 1e-9
    assert list(next(iter(pylhe.LHEFile.fromfile("3.lhe").events)).weights) == list(WEIGHTS)


def test_the_command_works_between_pipes(plain_file):
    plain_file()
    command = [sys.executable, "-m", "caliburn", "reweight", "-", "card.toml", "-o", "-", "--json"]
    options = {"input": Path("plain.lhe").read_bytes(), "capture_output": True}
    options["env"] = os.environ | {"PYTHONPATH": str(SOURCE_ROOT)}
    refused = subprocess.run(command, check=False, **options)
    assert (refused.returncode, b"--process" in refused.stderr) == (2, True)
    done = subprocess.run([*command, f"--process={PROCESS}"], check=True, **options)
    Path("new.lhe").write_bytes(done.stdout)
    assert worst_difference("new.lhe", "weighted.lhe", WEIGHTS) < 1e-9
    assert json.loads(done.stderr)["count"] == 3000


def test_a_file_of_the_first_release_gets_the_ratio_of_me2(tmp_path):
    source, change = DATA / "stored/format-1/events.lhe", "model.mass_w=80.6"
    card = weight_card(tmp_path / "card.toml", {"w": [change]})
    caliburn.reweight(source, card, tmp_path / "new.lhe")
    columns, sample = weights_in(tmp_path / "new.lhe"), read_les_houches(source)
    momenta = np.roll(np.hstack([sample.particles["p"][:, :2], sample.fermions["p"]]), 1, axis=-1)
    nominal, varied = (
        caliburn.me2(PROCESS, momenta, settings=["model.preset=lep2", *more])
        for more in ([], [change])
    )
    assert columns["w"] / columns["Default"] == pytest.approx(varied / nominal, rel=1e-12)


def as_another_generator(source, digits, *, remnants):
    """With the electron first, shuffled lines and no resonances."""
    sample = read_les_houches(Path(source))
    chance = np.random.default_rng(1)

    def line(particle, status, mother, p):
        numbers = " ".join(f"{x:.{digits - 1}E}" for x in (*p, particle["mass"]))
        return f" {particle['id']:.0f} {status} {mother} 0 0 0 {numbers} 0. 9.\n"

    def event(weight, particles):
        beams, photons = particles[1::-1], particles[particles["id"] == 22]
        fermions = particles[(particles["status"] == 1) & (particles["id"] != 22)]
        lines = [line(beam, -9 if remnants else -1, 0, beam["p"]) for beam in beams]
        for number, beam in enumerate(beams, start=1):
            own = photons[photons["p"][:, 2] * beam["p"][2] > 0]
            lines += [line(photon, 1, number, photon["p"]) for photon in own]
            if remnants:
                lines.append(line(beam, -1, number, beam["p"] - own["p"].sum(axis=0)))
        lines += [line(fermion, 1, 0, fermion["p"]) for fermion in chance.permutation(fermions)]
        return f"<event>\n{len(lines)} 1 {weight} 200 -1 -1\n{''.join(lines)}# a note\n</event>\n"

    events = "".join(map(event, sample.weight, sample.particles))
    init = "<init>\n11 -11 100 100 -1 -1 -1 -1 3 1\n1 0 1 1\n</init>"
    return f'<LesHouchesEvents version="1.0">\n{init}\n{events}</LesHouchesEvents>\n'


@pytest.mark.parametrize("remnants", [False, True])
@pytest.mark.parametrize(
    ("process", "isr"),
    [("e-nebar-u-dbar", "collinear"), (PROCESS, "recoil"), (SAMPLE, "collinear")],
)
def test_other_layouts_with_seven_digits_give_the_same_weights(
    plain_file, binary, process, isr, remnants, record_property
):
    # The card will not know that the quarks are massless.
    settings = (f"isr.mode={isr}", SINGLE_W, "masses.u=0", "masses.d=0", "events.count=1000")
    plain_file(*settings, weights=OF_THE_MODEL, process=process)
    Path("other.lhe").write_text(as_another_generator("plain.lhe", 7, remnants=remnants))
    known = binary(SAMPLE) if process == SAMPLE else None
    record = caliburn.reweight("other.lhe", "card.toml", "new.lhe", process=known)
    assert "the card has no [model]" in record["warnings"][0]
    found, expected = weights_in("new.lhe"), weights_in("weighted.lhe")
    differences = np.abs([found[name] / expected[name] - 1 for name in OF_THE_MODEL])
    record_property("differences", (np.median(differences), differences.max()))
    # Such a file does not say which beam a backward photon came from.
    assert np.quantile(differences, 0.98 if isr == "recoil" else 1) < 1e-4
    assert Path("new.lhe").read_text().count("# a note") == 1000


def test_a_file_of_madgraph_gets_the_ratios_of_its_own_reweighting(tmp_path, record_property):
    source = DATA / "madgraph.lhe.gz"
    weights = {f"ours_{name}": [f"model.mass_w={mass}"] for name, mass in MADGRAPH_MASSES.items()}
    card = weight_card(tmp_path / "card.toml", weights)
    record = caliburn.reweight(source, card, tmp_path / "new.lhe", settings=MADGRAPH_MODEL)
    assert record["warnings"] == []
    columns = weights_in(tmp_path / "new.lhe")
    for name in MADGRAPH_MASSES:
        difference = np.abs(columns[f"ours_{name}"] / columns[name] - 1)
        record_property(name, (np.median(difference), difference.max()))
        assert difference.max() < 1e-6
    (warning,) = caliburn.reweight(source, card, tmp_path / "new.lhe")["warnings"]
    assert "set model.mass_w = 80.35" in warning


def in_event(number, pattern, replacement):
    def change(text):
        parts = text.split("<event>")
        parts[number] = re.sub(pattern, replacement, parts[number], count=1)
        return "<event>".join(parts)

    return change


@pytest.mark.parametrize(
    ("change", "message"),
    [
        (in_event(2500, r"\n 13 1 ", "\n 211 1 "), "event 2500 of .* code 211 is no quark"),
        (in_event(2000, r"\n 13 1 ", "\n 15 1 "), "event 2000 of .* state, tau-nmbar-u-dbar"),
        (in_event(7, r"\n 13 1 ", "\n 13 2 "), "event 7 of .* fewer than two pairs"),
        (in_event(8, r"\n 11 -1 ", "\n 22 -1 "), "event 8 of .* not e\\+ and e-"),
        (in_event(9, r"(\n 13 1( \S+){4}) \S+", r"\1 500"), "event 9 of .* off its shell"),
        (in_event(10, r"(\n 11 -1( \S+){7}) \S+", r"\1 120"), "event 10 of .* conserve momentum"),
        (in_event(1025, r"\n 13 1 ", "\n 13 x "), "damaged at event 1025"),
        (lambda text: text[: text.rindex("</event>")], "damaged at event 3000: it is cut short"),
    ],
)
def test_a_bad_event_stops_it_by_number_and_nothing_is_overwritten(run, tmp_path, change, message):
    run("events.count=3000", weights={})
    Path("events.lhe").write_text(change(Path("events.lhe").read_text()))
    Path("new.lhe").write_text("earlier")
    with pytest.raises(caliburn.InputError, match=message):
        caliburn.reweight("events.lhe", weight_card(tmp_path / "card.toml"), "new.lhe")
    assert Path("new.lhe").read_text() == "earlier"
    assert {path.name for path in tmp_path.iterdir()} == {"events.lhe", "card.toml", "new.lhe"}


@pytest.mark.parametrize(
    ("source", "weights", "settings", "target", "message"),
    [
        ("events.lhe", {"left": ["model.g1_z=2"]}, [], "new.lhe", 'named "left" already'),
        ("events.lhe", {}, [], "new.lhe", "the card has no weight"),
        ("events.lhe", {"w": ["masses.u=1"]}, [], "new.lhe", "masses.u changes the phase space"),
        ("events.lhe", WEIGHTS, ["model.mass_w=81"], "new.lhe", "but the events were made with"),
        ("events.lhe", WEIGHTS, [], "events.lhe", "would overwrite the input"),
        ("events.lhe", WEIGHTS, [], "new.hepmc", "in .lhe or .lhe.gz"),
        ("missing.lhe", WEIGHTS, [], "new.lhe", 'cannot read "missing.lhe"'),
        (DATA / "stored/format-1/events.hepmc", WEIGHTS, [], "new.lhe", "is a HepMC3 file"),
        (DATA / "madgraph.lhe.gz", WEIGHTS, [], "new.lhe", '"scale.x4" varies the ISR'),
    ],
)
def test_a_bad_request_is_refused(run, tmp_path, source, weights, settings, target, message):
    run("events.count=10")
    before = Path("events.lhe").read_text()
    card = weight_card(tmp_path / "card.toml", weights)
    with pytest.raises(caliburn.InputError, match=message):
        caliburn.reweight(source, card, target, settings=settings)
    assert {path.name for path in tmp_path.iterdir()} == {"events.lhe", "card.toml"}
    assert Path("events.lhe").read_text() == before


def test_a_state_that_cannot_exist_is_named_with_its_event(tmp_path):
    text = gzip.decompress((DATA / "madgraph.lhe.gz").read_bytes()).decode()
    (tmp_path / "bad.lhe").write_text(in_event(5, r" 13  1 ", " 15  1 ")(text))
    with pytest.raises(caliburn.InputError, match=r"event 5 of .* conservation of muon lepton"):
        caliburn.reweight(
            tmp_path / "bad.lhe", weight_card(tmp_path / "c.toml"), tmp_path / "a.lhe"
        )
