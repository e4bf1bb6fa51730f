import json

import pytest

from caliburn.locations import SOURCE_ROOT
from scripts.dist import version

PROCESS = "e-nebar-u-dbar"
SHORT = ["integration.points=20000", "integration.threads=1"]


def test_list(caliburn, cards):
    assert len(caliburn("list").stdout.split()) == 108
    with_both = json.loads(caliburn("list", "mu", "b", "--json").stdout)
    assert with_both == ["mu-mubar-b-bbar", "mu-nmbar-t-bbar", "b-tbar-nm-mubar"]
    assert str(cards / "paper-run.toml") in caliburn("list", "--cards").stdout.splitlines()


def test_run_gives_the_binarys_own_result(caliburn, binary, run_json, cards):
    options = {"settings": SHORT, "cuts": ["mass(5,6) > 45"]}
    direct = run_json(binary(PROCESS), "run", cards / "paper-run.toml", **options)
    done = caliburn("run", "e1 N1 u D", "--json", "paper-run", **options)
    assert done.returncode == 0, done.stderr
    result = json.loads(done.stdout)
    assert (result["sigma_pb"], result["settings"]) == (direct["sigma_pb"], direct["settings"])


def test_a_users_file_comes_before_the_example_card_of_that_name(caliburn, tmp_path):
    (tmp_path / "paper-run").write_text("[beams]\nsqrt_s = 190\n")
    done = caliburn("run", PROCESS, "paper-run", "--json", settings=SHORT)
    assert json.loads(done.stdout)["settings"]["beams"]["sqrt_s"] == 190


@pytest.mark.parametrize(
    ("words", "message"),
    [
        (["run", "e-nebar-u-ubar"], "electric charge"),
        (["run", PROCESS, "--set", "beams.sqrts=200"], "beams.sqrt_s"),
        (["run", PROCESS, "absent.toml"], "absent.toml"),
        (["build"], "name a process"),
        (["list", "gluon"], "unknown particle"),
        (["integrate"], "invalid choice"),
    ],
)
def test_bad_input_gives_one_message_and_exit_code_2(caliburn, words, message):
    done = caliburn(*words)
    assert (done.returncode, done.stdout) == (2, "")
    assert done.stderr.count("error: ") == 1
    assert message in done.stderr


def test_the_checkouts_command_ignores_a_users_generator_module(execute, tmp_path):
    (tmp_path / "generator.py").write_text("raise SystemExit(1)\n")
    assert PROCESS in execute(SOURCE_ROOT / "scripts" / "caliburn", "list").stdout.split()


def test_the_binaries_and_the_package_have_one_version(binary, run_json):
    assert run_json(binary(PROCESS), "info")["version"] == version()


def test_make_run_shows_the_papers_value_beside_ours(make):
    done = make("run")
    assert done.returncode == 0, done.stderr
    ours, papers = (line.split("=")[1] for line in done.stdout.splitlines() if "sigma =" in line)
    assert papers == " 0.79733 +- 0.0046 pb"
    assert float(ours.split()[0]) == pytest.approx(0.79733, abs=0.0046)
