"""A locale with a decimal comma changes nothing, even for a program that hosts the library."""

import json
import locale
import os
import subprocess
import sys

import numpy as np
import pytest

import caliburn
from caliburn.locations import SOURCE_ROOT

GERMAN = "de_DE.ISO-8859-1"
PROCESS = "e-nebar-u-dbar"


@pytest.fixture(scope="module")
def locales(tmp_path_factory):
    directory = tmp_path_factory.mktemp("locales")
    subprocess.run(["localedef", "-i", "de_DE", "-f", "ISO-8859-1", directory / GERMAN], check=True)
    return directory


@pytest.fixture
def switch_to_german(locales, monkeypatch):
    """For this process and for those that it starts."""

    def switch():
        monkeypatch.setenv("LOCPATH", str(locales))
        monkeypatch.setenv("LC_ALL", GERMAN)
        locale.setlocale(locale.LC_NUMERIC, GERMAN)
        assert locale.str(0.5) == "0,5"

    yield switch
    locale.setlocale(locale.LC_NUMERIC, "C")


@pytest.mark.parametrize("events", ["events.lhe", "events.hepmc"])
def test_the_binary(program, points, deck, events, switch_to_german):
    def everything():
        settings = ["beams.sqrt_s=189.5", "events.count=1200", f"events.file={events}"]
        settings += ["output.csv=h.csv", "output.yoda=h.yoda"]
        words = ["--cut=mass(5,6) > 45.5", "--histogram=pt(3):2:0.5:9.5"]
        result = program.result(*words, *(f"--set={setting}" for setting in settings))
        quad = ("me2", "--set=model.preset=lep2", "--set=integration.arithmetic=quad")
        printed = (
            program.output(*quad, stdin=points[0]),
            program.output(stdin=deck).splitlines()[-1],
        )
        return result["sigma_pb"], printed, program.files()

    expected = everything()
    switch_to_german()
    assert everything() == expected


@pytest.mark.parametrize("arithmetic", ["auto", "quad", 50])
def test_the_library_in_its_hosts_locale(points, tmp_path, arithmetic, switch_to_german):
    (tmp_path / "run.toml").write_text('model.preset = "lep2"\nmodel.width_w = 2.25\n')
    along_z = np.array(points[0].split(), float).reshape(6, 4)

    def values():
        frames = np.stack([along_z, along_z[:, [0, 3, 1, 2]]])
        settings = {"integration.arithmetic": arithmetic, "model.width_z": 2.5}
        return caliburn.me2(PROCESS, frames, tmp_path / "run.toml", settings=settings).tolist()

    expected = values()
    switch_to_german()
    assert values() == expected


def test_the_command_with_a_name_in_latin_1(tmp_path, monkeypatch, switch_to_german):
    monkeypatch.setenv("PYTHONPATH", str(SOURCE_ROOT))
    name = os.fsdecode("Pr\xe9cision.json".encode("latin-1"))

    def scan():
        words = ["--over=beams.sqrt_s=189.5:190:0.5", "--set=integration.points=1000", "-o", name]
        command = [sys.executable, "-m", "caliburn", "scan", "mu-nmbar-u-dbar", *words]
        printed = subprocess.check_output(command, cwd=tmp_path)
        return printed, json.loads((tmp_path / name).read_text())["curves"][0]["sigma_pb"]

    expected = scan()
    switch_to_german()
    assert scan() == expected
