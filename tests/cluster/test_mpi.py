"""The number of ranks changes no digit and no event."""

import json
import signal
import subprocess

import pytest

import caliburn
from caliburn.locations import SOURCE_ROOT
from tests.cluster.one_machine import MPI_ENVIRONMENT
from tests.spectra import circe_channel, circe_record
from tests.weights.cards import WEIGHTS, weight_setting

pytestmark = pytest.mark.mpi

RUN = (
    "integration.accuracy=2e-3",
    "isr.mode=pt",
    'cuts=["mass(5,6) > 45"]',
    "events.count=20000",
)


@pytest.fixture(autouse=True)
def one_machine(monkeypatch):
    for name, value in MPI_ENVIRONMENT.items():
        monkeypatch.setenv(name, value)


def on_ranks(count, process="mu-nmbar-u-dbar"):
    return ["mpirun", "-np", str(count), caliburn.build(process, mpi=True)]


@pytest.mark.parametrize(("ranks", "threads"), [(1, 1), (2, 0), (4, 1), (3, 2)])
def test_ranks_give_the_digits_and_events_of_a_plain_run(farm, ranks, threads):
    plain = farm.run(*RUN, "events.file=plain.lhe")
    farm.launcher = on_ranks(ranks)
    spread = farm.run(*RUN, f"integration.threads={threads}")
    assert farm.digits(spread) == farm.digits(plain)
    assert farm.events("events.lhe") == farm.events("plain.lhe")
    if ranks > 1:
        assert spread["mpi"]["ranks"] == ranks
        assert all(spread["mpi"][stage]["blocks"] for stage in ("warmup", "integration", "events"))


def test_ranks_give_the_weights_of_a_plain_run(farm):
    more = {"improved": ["model.order=improved"], "mixed": ["model.ckm=pdg"]}
    settings = (*RUN, weight_setting(WEIGHTS | more | {"pair": ["model.diagrams=cc03"]}))
    plain = farm.run(*settings, "events.file=plain.lhe")
    farm.launcher = on_ranks(3)
    spread = farm.run(*settings)
    assert len(spread["weights"]) == 7
    assert spread["mpi"]["events"]["blocks"]
    assert farm.digits(spread) == farm.digits(plain)
    assert farm.events("events.lhe") == farm.events("plain.lhe")


@pytest.mark.parametrize("name", ["e.lhe", "e.hepmc.gz"])
def test_a_sample_has_the_same_digits_and_events_on_ranks(farm, binary, name):
    sample = "mu-nmbar-u-dbar,mu-mubar-b-bbar"
    settings = (*RUN, "integration.accuracy_of=sum", f"events.file={name}")
    farm.launcher = [binary(sample)]
    plain, events = farm.run(*settings), farm.events(name)
    farm.launcher = on_ranks(3, sample)
    assert farm.digits(farm.run(*settings)) == farm.digits(plain)
    assert farm.events(name) == events


@pytest.mark.parametrize(("checkpoint", "sends_all"), [("", False), ("state", True)])
def test_ranks_write_their_own_events_unless_there_is_a_checkpoint(farm, checkpoint, sends_all):
    farm.run(*RUN, "events.file=plain.lhe")
    farm.launcher = on_ranks(2)
    sent = farm.run(*RUN, f"checkpoint.file={checkpoint}")["mpi"]["events"]["bytes"]
    assert (sent > farm.size("events.lhe") / 10) == sends_all
    assert farm.events("events.lhe") == farm.events("plain.lhe")


def test_the_events_that_ranks_have_written_are_whole_after_a_stop(farm, tmp_path):
    farm.launcher = on_ranks(3)
    job = farm.start(*RUN, "events.count=100000000")
    farm.wait_for(lambda: any(farm.size(p) > 3e7 for p in tmp_path.glob("*.partial")), job)
    job.send_signal(signal.SIGUSR1)
    events = json.loads(job.communicate(timeout=900)[0])["events"]
    text = (tmp_path / events["file"]).read_bytes()
    assert b"\0" not in text
    assert text.count(b"<event>") == text.count(b"</event>") == events["count"] > 20000


def test_a_spectrum_reaches_ranks_that_cannot_read_it(farm, tmp_path):
    (tmp_path / "spectrum").write_text(circe_record(200, circe_channel([0.8, 1], [0.9, 1], [[1]])))
    settings = (*RUN, "beams.spectrum=spectrum", "beams.crossing_angle=0.03")
    plain = farm.run(*settings)
    (tmp_path / "elsewhere").mkdir()
    (tmp_path / "card.json").write_text(json.dumps(plain))
    first = [*on_ranks(1), "run", "--json", "card.json"]
    command = [*first, ":", "-wdir", tmp_path / "elsewhere", *on_ranks(1)[1:]]
    spread = json.loads(subprocess.check_output(command, cwd=tmp_path, timeout=900))
    assert spread["mpi"]["ranks"] == 2
    assert farm.digits(spread) == farm.digits(plain)


def test_a_run_that_mpirun_stopped_resumes_without_mpi(farm):
    settings = (*RUN, "events.count=100000", "checkpoint.file=state")
    alone = farm.run(*settings, "checkpoint.file=", "events.file=alone.lhe")
    plain, farm.launcher = farm.launcher, on_ranks(3)
    job = farm.start(*settings)
    farm.wait_for(lambda: farm.size("state"), job)
    job.send_signal(signal.SIGUSR1)
    output, errors = job.communicate(timeout=900)
    assert json.loads(output)["complete"] == (job.returncode == 0), errors
    farm.launcher = plain
    resumed = farm.run(*settings)
    assert resumed["resumed"]
    assert farm.digits(resumed) == farm.digits(alone)
    assert farm.events("events.lhe") == farm.events("alone.lhe")


def test_bad_input_gets_one_message_from_all_ranks(farm):
    farm.launcher = on_ranks(3)
    job = farm.start("beams.sqrts=200")
    output, errors = job.communicate(timeout=900)
    assert (job.returncode, output, errors.count("unknown key")) == (2, "", 1)


def test_a_deck_runs_on_ranks(execute, binary):
    deck = (SOURCE_ROOT / "processes/paper-run.deck").read_text().replace("250000", " 20000")
    plain = execute(binary("e-nebar-u-dbar"), stdin=deck)
    spread = execute(*on_ranks(2, "e-nebar-u-dbar"), stdin=deck)
    assert "cross section" in plain.stdout
    assert spread.stdout.splitlines()[-1] == plain.stdout.splitlines()[-1]
