"""Groups add up their members' cross sections and histograms, and mix their events."""

import functools
import json
import math

import numpy as np
import pyhepmc
import pytest

import caliburn
from caliburn.cli import main
from generator.sample_classes import CLASSES
from generator.samples import GROUPS, parse_sample
from tests.events.reading import read_les_houches
from tests.events.test_pythia import pythia_for

PAIR = "mu-nmbar-u-dbar,mu-mubar-b-bbar"
QUICK = ["integration.points=20000"]
ROUGH = "integration.accuracy=2e-3"
HADRONS = "all mass(quark,quark) > 10"
CUTS = [HADRONS, "all mass(e,ebar) > 10", "all q(e|ebar) > 10"]
BACKGROUND = ["beams.sqrt_s=240", "isr.mode=collinear", "integration.accuracy=3e-3"]


def members_of(text):
    members = parse_sample(text).members
    return tuple(member.process.name for member in members if not member.only_with_mixing)


def content(name):
    return sorted(name.split("-"))


def test_every_group_holds_distinct_states_of_the_catalogue():
    known = [content(name) for name in caliburn.list_processes()]
    for name, members in GROUPS.items():
        assert members_of(name.upper()) == members
        assert all(content(member) in known for member in members)
    assert [len(GROUPS[f"ww-{k}"]) for k in ("leptonic", "semileptonic", "hadronic")] == [9, 12, 4]
    quarks = {flavour + bar for flavour in "udcsb" for bar in ("", "bar")}
    assert len(GROUPS["qqqq"]) == sum(set(state) <= quarks for state in known)


def test_commas_part_lists_but_not_whizards_names():
    assert members_of("e1,N1,u,D") == ("e-nebar-u-dbar",)
    assert members_of("llbb, e-nebar-u-dbar") == (*GROUPS["llbb"], "e-nebar-u-dbar")


@pytest.mark.parametrize(
    ("text", "message"),
    [("ww-semileptonc", 'did you mean "ww-semileptonic"'), ("ww,u-ubar-d-dbar", "count twice")],
)
def test_a_bad_group_is_refused(text, message):
    with pytest.raises(caliburn.InputError, match=message):
        members_of(text)


def test_a_group_sums_its_members_and_mixes_their_events(tmp_path, monkeypatch, capsys):
    monkeypatch.chdir(tmp_path)
    files = ["events.file=a b.lhe.gz", "output.result=r.json", "output.csv=h.csv"]
    options = [f"--set={setting}" for setting in [*QUICK, *files, "events.count=4000"]]
    assert main(["run", PAIR, *options, "--histogram=mass(5,6):4:70:110", "--plot=h.png"]) == 0
    assert "mu-mubar-b-bbar" in capsys.readouterr().out
    assert {path.name for path in tmp_path.iterdir()} == {"a b.lhe.gz", "r.json", "h.csv", "h.png"}

    total = caliburn.load_result("r.json")
    first, second = map(caliburn.Result.from_record, total.record["members"])
    assert total.sigma_pb == first.sigma_pb + second.sigma_pb
    assert total.error_pb == math.hypot(first.error_pb, second.error_pb)
    summed, one, other = (result.histograms[0] for result in (total, first, second))
    assert np.allclose(summed.sigma_pb, one.sigma_pb + other.sigma_pb)
    assert np.allclose(summed.error_pb, np.hypot(one.error_pb, other.error_pb))
    assert summed.underflow_pb == one.underflow_pb + other.underflow_pb
    first, second = caliburn.run(PAIR, settings=QUICK).members.values()
    seed = second.settings["integration"]["seed"]
    assert seed != first.settings["integration"]["seed"]
    alone = caliburn.run(second.process, settings=[*QUICK, f"integration.seed={seed}"])
    assert alone.sigma_pb == second.sigma_pb

    first, second = total.members.values()
    events = read_les_houches(tmp_path / "a b.lhe.gz")
    assert len(events.weight) == 4000
    assert [line[0] for line in events.init[1:]] == [first.sigma_pb, second.sigma_pb]
    is_second = events.fermions["id"][:, 2] == 5
    assert (events.subprocess == 1 + is_second).all()
    for half in (np.arange(4000) < 2000, np.arange(4000) >= 2000):
        share, error = events.share(is_second, half)
        assert abs(share - second.sigma_pb / total.sigma_pb) < 4 * error
    assert events.weight[is_second].min() == events.weight[~is_second].min()

    pythia = pythia_for(tmp_path / "a b.lhe.gz")
    assert all(pythia.next() for _ in range(200))
    assert pythia.infoPython().sigmaGen() * 1e9 == pytest.approx(total.sigma_pb, rel=0.03)


def test_a_group_mixes_weighted_hepmc_events(tmp_path):
    path = tmp_path / "events.hepmc"
    settings = [*QUICK, "events.count=1000", "events.weighted=true", f"events.file={path}"]
    total = caliburn.run(PAIR, settings=settings)
    with pyhepmc.open(path) as file:
        events = list(file)
    assert [event.event_number for event in events] == list(range(1, 1001))
    assert events[0].cross_section.xsec() == pytest.approx(total.sigma_pb, rel=1e-8)
    assert {event.particles[-1].pid for event in events} == {-1, -5}
    weights = np.array([event.weights[0] for event in events])
    error = math.hypot(weights.std() / math.sqrt(len(weights)), total.error_pb)
    assert abs(weights.mean() - total.sigma_pb) < 4 * error


def test_a_failing_member_is_named_and_spares_earlier_files(binary, execute, tmp_path):
    (tmp_path / "events.lhe").write_text("earlier")
    done = execute(binary(PAIR), "run", settings=[*QUICK, "events.count=5", "beams.sqrt_s=5"])
    assert done.returncode == 2
    assert "error: mu-mubar-b-bbar: " in done.stderr
    assert [path.read_text() for path in tmp_path.iterdir()] == ["earlier"]


def test_the_classes_part_the_whole():
    in_classes = [member for name in CLASSES for member in GROUPS[name]]
    assert sorted(in_classes) == sorted(GROUPS["4f"])
    assert len(set(in_classes)) == 86


def test_a_member_without_a_selected_diagram_counts_as_zero():
    total = caliburn.run(PAIR, settings=[*QUICK, "model.diagrams=cc03"])
    first, second = total.members.values()
    assert (second.sigma_pb, total.sigma_pb) == (0, first.sigma_pb)
    assert "diagram" in second.record["empty"]


def test_the_accuracy_of_the_sum_takes_fewer_points():
    each, whole = (
        caliburn.run("ww", "lep-w-pairs", settings=[f"integration.accuracy_of={kind}", ROUGH])
        for kind in ("each", "sum")
    )
    assert all(member.error_pb <= 2e-3 * member.sigma_pb for member in each.members.values())
    assert whole.error_pb <= 2e-3 * whole.sigma_pb
    assert whole.points < each.points
    assert abs(whole.sigma_pb - each.sigma_pb) < 4 * math.hypot(whole.error_pb, each.error_pb)


def test_a_luminosity_sizes_a_sample_and_the_classes_add_up(tmp_path):
    settings = [*QUICK, "events.luminosity=2.5", f"events.file={tmp_path / 'a.lhe'}"]
    total = caliburn.run(PAIR, settings=settings)
    count = round(2500 * total.sigma_pb)
    assert len(read_les_houches(tmp_path / "a.lhe").weight) == count
    classes = total.record["classes"]
    assert [each["name"] for each in classes] == ["ww_sl", "zz_sl"]
    assert sum(each["events"] for each in classes) == count
    assert sum(each["sigma_pb"] for each in classes) == total.sigma_pb


def test_members_share_code_and_keep_their_own_flavours():
    settings = ["integration.points=4000", "model.order=improved", "isr.mode=collinear"]
    member = caliburn.run("ww", settings=settings, cuts=[HADRONS]).members["tau-ntbar-c-sbar"]
    seed = f"integration.seed={member.settings['integration']['seed']}"
    alone = caliburn.run(member.process, settings=[*settings, seed], cuts=[HADRONS])
    assert member.sigma_pb == pytest.approx(alone.sigma_pb, rel=1e-6)
    (batch,) = caliburn.events("ww", "lep-w-pairs", count=3000, settings=[ROUGH])
    masses = {abs(int(each["pdg_id"])): float(each["mass"]) for each in batch.fermions.ravel()}
    assert masses[15] == alone.settings["masses"]["tau"]
    assert masses[4] == alone.settings["masses"]["c"]
    assert len(np.unique(batch.fermions["pdg_id"], axis=0)) == 25


@pytest.mark.all_states
@pytest.mark.parametrize("name", [name for name in GROUPS if name not in CLASSES])
def test_a_group_is_the_sum_of_its_members_own_runs(name, own_run, record_property):
    whole = caliburn.run(name, settings=[*BACKGROUND, "integration.accuracy_of=sum"], cuts=CUTS)
    parts = [own_run(member) for member in GROUPS[name]]
    error = math.hypot(whole.error_pb, *(part.error_pb for part in parts))
    pull = (whole.sigma_pb - sum(part.sigma_pb for part in parts)) / error
    record_property("pull", pull)
    assert abs(pull) < 4


@pytest.fixture(scope="session")
def own_run():
    return functools.cache(lambda name: caliburn.run(name, settings=BACKGROUND, cuts=CUTS))


def test_a_group_can_be_scanned(capsys):
    assert main(["scan", PAIR, "--over=beams.sqrt_s=200", f"--set={QUICK[0]}", "--json"]) == 0
    (curve,) = json.loads(capsys.readouterr().out)["curves"]
    members = curve["results"][0]["members"]
    assert [member["process"] for member in members] == PAIR.split(",")
    assert curve["sigma_pb"] == [sum(member["sigma_pb"] for member in members)]
