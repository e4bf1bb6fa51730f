"""The cross sections that LEP published come out right."""

import csv

import numpy as np
import pytest

import caliburn
from caliburn.cli import main

DATA = caliburn.CARDS.parent / "data"


def measured(name):
    lines = [line for line in (DATA / name).read_text().splitlines() if line[0] != "#"]
    rows = list(csv.DictReader(lines))
    return {key: np.array([float(row[key]) for row in rows]) for key in list(rows[0])[2:]}


def chi_square(scan, data):
    return float((((scan.sigma_pb - data["sigma_pb"]) / data["error_pb"]) ** 2).sum())


def test_w_pairs_agree_with_leps_theory_and_data(binary, record_property):
    data = measured("lep-w-pairs.csv")
    scan = caliburn.scan(binary("ww"), "beams.sqrt_s", data["value"], "lep-w-pairs")
    differences = scan.sigma_pb / (data["sigma_pb"] / data["over_theory"]) - 1
    record_property("found", (differences.round(4).tolist(), chi_square(scan, data)))
    assert abs(differences).max() < 0.015
    assert chi_square(scan, data) < 20.1  # The 1% point for 8 degrees of freedom.
    assert all(result.record["warnings"] == [] for result in scan.results)


def test_two_photon_muons_agree_with_l3(binary, record_property):
    data = measured("l3-muon-pairs.csv")
    scan = caliburn.scan(
        binary("e-ebar-mu-mubar"),
        "beams.sqrt_s",
        data["value"],
        settings=["model.scheme=running", "isr.mode=collinear", "integration.accuracy=3e-3"],
        cuts=["3 < mass(5,6) < 40", "all abs(cos(1,mu|mubar)) < 0.8"],
    )
    record_property("found", (scan.sigma_pb.round(1).tolist(), chi_square(scan, data)))
    assert chi_square(scan, data) < 16.8  # The 1% point for 6 degrees of freedom.


@pytest.mark.parametrize(
    "text", ["", "value,sigma_pb\n1,2\n", "curve,key,value,sigma_pb,error_pb\nA,k,1,nan,1\n"]
)
def test_bad_measurements_are_refused_before_the_scan(text, tmp_path, monkeypatch, capsys):
    monkeypatch.chdir(tmp_path)
    (tmp_path / "data.csv").write_text(text)
    assert main(["scan", "ww", "--over=beams.sqrt_s=200", "--data=data.csv", "--plot=a.png"]) == 2
    assert '"data.csv"' in capsys.readouterr().err
