"""However a run is interrupted, resuming it gives the digits and events of one left alone."""

import random
import signal
import time

import pyhepmc
import pylhe
import pytest

CHECKPOINT = ("checkpoint.file=state", "checkpoint.interval=0")
SMALL = (*CHECKPOINT, "integration.points=20000")
ENDLESS = (*CHECKPOINT, "integration.points=1e12")


def count_events(path):
    """With the formats' public readers."""
    if ".lhe" in path.name:
        return sum(1 for _ in pylhe.LHEFile.fromfile(path).events)
    with pyhepmc.open(path) as file:
        return sum(1 for _ in file)


@pytest.mark.parametrize(
    ("process", "name"),
    [
        *(("mu-nmbar-u-dbar", name) for name in ("e.lhe", "e.lhe.gz", "e.hepmc", "e.hepmc.gz")),
        ("mu-nmbar-u-dbar,mu-mubar-b-bbar", "e.lhe.gz"),
    ],
)
def test_twenty_kills_change_nothing(farm, binary, process, name):
    farm.launcher = [binary(process)]
    # The integration and the events take 32 blocks or more each, and each block a checkpoint.
    settings = (*CHECKPOINT, "integration.points=32000", "events.count=12000")
    settings += (f"events.file={name}", "output.csv=h.csv")
    alone = farm.run(*settings)
    expected = farm.text(name), farm.text("h.csv")
    farm.clear()

    def saved():
        return (farm.directory / "state").read_bytes() if farm.size("state") else b""

    chance = random.Random()
    kills = 0
    while kills < 20:
        before = saved()
        job = farm.start(*settings, f"integration.threads={chance.randint(1, 2)}")
        # Most kills wait for some progress, so that they spread over the whole run.
        for _ in range(chance.randint(0, 6)):
            while saved() == before and job.poll() is None:
                time.sleep(0.0005)
            before = saved()
        time.sleep(chance.uniform(0, 0.005))
        job.kill()
        errors = job.communicate()[1]
        assert job.returncode in (0, -signal.SIGKILL), errors
        kills += job.returncode != 0
        if farm.size(name):
            assert farm.events(name) == expected[0][-len(farm.events(name)) :]

    resumed = farm.run(*settings)
    assert resumed["resumed"]
    assert farm.digits(resumed) == farm.digits(alone)
    assert farm.text(name).replace(b"threads = 2", b"threads = 1") == expected[0]
    assert farm.text("h.csv") == expected[1]
    assert "state.spool" not in farm.files()


@pytest.mark.parametrize(
    ("name", "number"), [("e.lhe.gz", signal.SIGINT), ("e.hepmc", signal.SIGTERM)]
)
def test_a_signal_leaves_a_readable_start_of_the_events(farm, name, number):
    # With given grids, the events do not depend on how many are asked for.
    farm.run("integration.points=20000", "grids.save=g")
    settings = (*SMALL, "grids.load=g", "events.count=1e9", f"events.file={name}")
    settings += ("output.result=r.json",)
    counts, texts = [], []
    for _ in range(2):
        size = farm.size("state.spool") + 50_000
        partial, message = farm.stop(number, lambda s=size: farm.size("state.spool") > s, *settings)
        assert f"stopped by {number.name}" in message
        assert not partial["complete"]
        assert b'"complete": false' in farm.text("r.json")
        assert count_events(farm.directory / name) == partial["events"]["count"]
        counts.append(partial["events"]["count"])
        texts.append(farm.events(name))
    assert 0 < counts[0] < counts[1]
    farm.run(*settings, f"events.count={counts[1]}", "checkpoint.file=")
    assert farm.events(name) == texts[1]


def test_a_stopped_integration_has_a_partial_result_and_goes_on(farm):
    whole = farm.run("integration.points=20000", "grids.save=g")
    settings = (*ENDLESS, "grids.load=g")
    first, _ = farm.stop(signal.SIGUSR1, lambda: farm.size("state"), *settings)
    saved = farm.text("state")
    second, _ = farm.stop(signal.SIGTERM, lambda: farm.text("state") != saved, *settings)
    assert 0 < first["points"] < second["points"]
    assert not second["reached_accuracy"]
    assert second["sigma_pb"] == pytest.approx(whole["sigma_pb"], rel=0.1)


def test_a_stopped_run_replaces_no_earlier_result(farm):
    files = ("events.count=100", "output.result=r.json", "output.csv=h.csv")
    farm.run("integration.points=20000", "grids.save=g", *files)
    before = farm.files()
    partial, _ = farm.stop(
        signal.SIGINT, lambda: farm.size("state"), *ENDLESS, "grids.load=g", *files
    )
    assert before.items() <= farm.files().items()
    assert {"partial-r.json", "partial-h.csv"} < farm.files().keys()
    assert partial["events"]["file"] == "partial-events.lhe"
    assert farm.text("partial-events.lhe").endswith(b"</init>\n</LesHouchesEvents>\n")


def test_a_stop_in_the_warm_up_leaves_a_checkpoint_to_start_from(farm):
    settings = (*SMALL, "integration.warmup_points=1e12", "events.count=1")

    def is_at_work():
        return "state.spool" in [path.name for path in farm.directory.iterdir()]

    for resumed in (False, True):
        partial, _ = farm.stop(signal.SIGTERM, is_at_work, *settings)
        assert (partial["points"], partial["resumed"]) == (0, resumed)
        assert partial["warmup_points"] > 0


@pytest.mark.parametrize(
    ("damage", "cause"),
    [
        (lambda good: good[: len(good) // 2], "truncated or damaged"),
        (lambda good: good[:-1], "truncated or damaged"),
        (lambda good: good[:20], "truncated or damaged"),
        (lambda good: good[:-99] + bytes([good[-99] ^ 1]) + good[-98:], "truncated or damaged"),
        (lambda good: good.replace(b"format 3", b"format 4", 1), "formats up to 3 only"),
        (lambda good: b"", "not a checkpoint file"),
        (lambda good: b"my thesis\n", "not a checkpoint file"),
    ],
)
def test_a_damaged_or_foreign_checkpoint_is_refused(farm, damage, cause):
    farm.run(*SMALL)
    (farm.directory / "state").write_bytes(damage(farm.text("state")))
    assert cause in farm.refusal(*SMALL)


def test_a_checkpoint_of_other_settings_is_refused(farm):
    farm.run(*SMALL, "grids.save=g")
    for setting in ("integration.seed=2", "masses.mu=0.1", "events.count=5", "histogram=[]"):
        assert f"other settings: {setting.partition('=')[0]} is" in farm.refusal(*SMALL, setting)
    assert "not a checkpoint file" in farm.refusal(*SMALL, "checkpoint.file=g")


def test_a_checkpoint_is_refused_while_in_use_or_without_its_events(farm):
    farm.run("integration.points=20000", "grids.save=g")
    settings = (*SMALL, "grids.load=g", "events.count=1e9")
    job = farm.start(*settings)
    farm.wait_for(lambda: farm.size("state.spool") > 100_000, job)
    job.send_signal(signal.SIGSTOP)
    rival = farm.start(*settings).communicate()[1]
    job.terminate()
    job.send_signal(signal.SIGCONT)
    job.communicate()
    assert "another run is using it" in rival
    spool = farm.directory / "state.spool"
    spool.write_bytes(spool.read_bytes()[:1000])
    assert "truncated or damaged" in farm.refusal(*settings)
    spool.unlink()
    assert "are missing" in farm.refusal(*settings)


def test_the_checkpoints_path_is_checked_before_the_work(farm):
    assert "cannot write" in farm.refusal(*ENDLESS, "checkpoint.file=no/such/directory")
    assert "plain file" in farm.refusal(*ENDLESS, "checkpoint.file=/dev/null")
    assert "one file" in farm.refusal(*ENDLESS, "output.result=state")
