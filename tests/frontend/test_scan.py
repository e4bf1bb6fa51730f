import csv
import json

import numpy as np
import pytest

import caliburn
from caliburn.cli import main
from caliburn.scan_values import parse_variation

PROCESS = "mu-nmbar-u-dbar"
QUICK = "integration.points=20000"


@pytest.mark.parametrize(
    ("text", "values"),
    [
        ("k=0.1:0.3:0.1", ["0.1", "0.2", "0.3"]),
        ("k = 3:0:-2, 7", ["3", "1", "7"]),
        ("k=off,pt", ["off", "pt"]),
    ],
)
def test_ranges_and_lists(text, values):
    assert parse_variation(text) == ("k", values)


@pytest.mark.parametrize(
    "text",
    ["k", "=1", "k=1,,2", "k=1:2", "k=1:2:0", "k=2:1:1", "k=1:nan:1", "k=1:2:inf", "k=0:1e99:1"],
)
def test_bad_values_are_refused(text):
    with pytest.raises(caliburn.InputError):
        parse_variation(text)


def test_each_point_is_the_run_at_that_value(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    energies = np.array([155.0, 161.0, 170.0])
    scan = caliburn.scan(PROCESS, "beams.sqrt_s", energies, settings=[QUICK, "events.count=9"])
    assert np.array_equal(scan.values, energies)
    assert (np.diff(scan.sigma_pb) > 10 * scan.error_pb[1:]).all()
    assert scan.sigma_pb[1] == caliburn.run(PROCESS, settings=[QUICK, "beams.sqrt_s=161"]).sigma_pb
    assert not list(tmp_path.iterdir())


def test_the_command_prints_saves_and_draws_curves(tmp_path, monkeypatch, capsys):
    monkeypatch.chdir(tmp_path)
    over = ["--over", "model.mass_w=80,81", "--over", "isr.mode=off,collinear"]
    files = ["--output", "scan.csv", "--plot", "scan.pdf", "--json"]
    assert main(["scan", PROCESS, "w-pairs", "--set", QUICK, *over, *files]) == 0
    born, radiative = json.loads(capsys.readouterr().out)["curves"]
    assert born["sigma_pb"][0] > born["sigma_pb"][1] > radiative["sigma_pb"][1]
    rows = list(csv.DictReader((tmp_path / "scan.csv").read_text().splitlines()))
    assert [float(row["sigma_pb"]) for row in rows] == born["sigma_pb"] + radiative["sigma_pb"]
    assert (tmp_path / "scan.pdf").read_bytes().startswith(b"%PDF")


@pytest.mark.parametrize(
    ("options", "message"),
    [
        (["--over=beams.sqrts=200"], 'did you mean "beams.sqrt_s"'),
        (["--over=beams.sqrt_s=200,-5"], "beams.sqrt_s"),
        (["--over=events.count=1,2"], "does not change the cross section"),
        (["--over=beams.sqrt_s=200", "--plot=missing/a.png"], "cannot write"),
        (["--over=beams.sqrt_s=200", "--output=a.txt"], ".json or .csv"),
        (["--over=beams.sqrt_s=200", "/dev/null"], "must be a plain file"),
    ],
)
def test_bad_input_is_refused_before_the_first_point(capsys, options, message):
    assert main(["scan", PROCESS, "--set=integration.points=1e15", *options]) == 2
    assert message in capsys.readouterr().err
