"""Runs the real Rivet, YODA and Delphes in an empty directory."""

import json
import os
import subprocess

import pytest

from scripts.conda_tools import installed

READ_YODA = """
import json, sys, yoda
def values(item):
    if item.type() == "Estimate0D":
        return [[item.val(), item.totalErrAvg()]]
    if "Estimate" in item.type():
        return [[each.val(), each.totalErrAvg()] for each in item.bins()]
    return [[each.sumW(), each.sumW2() ** 0.5] for each in item.bins()]
print(json.dumps(values(yoda.read(sys.argv[1])[sys.argv[2]])))
"""
READ_DELPHES = """
import json, sys, ROOT
ROOT.gSystem.Load("libDelphes")
file = ROOT.TFile(sys.argv[1])
tree = file.Get("Delphes")
tree.Draw("Event.Weight:Event.CrossSection", "", "goff")
last = tree.GetEntries() - 1
found = {"events": last + 1, "sigma_pb": tree.GetV2()[last]}
print(json.dumps(found | {"with_tracks": tree.GetEntries("EFlowTrack_size > 0")}))
"""


class Chain:
    def __init__(self, directory):
        self.directory = directory

    def run(self, tool, program, *words):
        programs = installed(tool) / "bin"
        done = subprocess.run(
            [programs / program, *words],
            cwd=self.directory,
            env=os.environ | {"PATH": f"{programs}{os.pathsep}{os.environ['PATH']}"},
            capture_output=True,
            text=True,
            check=False,
        )
        assert done.returncode == 0, done.stdout[-3000:] + done.stderr[-3000:]
        return done

    def yoda(self, file, path):
        """The value and the error of each bin."""
        return json.loads(self.run("rivet", "python", "-c", READ_YODA, file, path).stdout)

    def rivet(self, events, analysis="MC_XS"):
        """Writes rivet.yoda, and returns Rivet's cross section."""
        done = self.run("rivet", "rivet", "-a", analysis, events, "-o", "rivet.yoda")
        lines = (done.stdout + done.stderr).splitlines()
        complaints = [line for line in lines if "WARN" in line or "ERROR" in line]
        # It says this of every file whose only weight is the nominal one.
        assert [line for line in complaints if "NOT using named weights" not in line] == []
        return self.yoda("rivet.yoda", "/_XSEC")[0][0]

    def delphes(self, events, detector):
        card = installed("delphes") / "cards" / f"delphes_card_{detector}.tcl"
        self.run("delphes", "DelphesHepMC3", card, "delphes.root", events)
        printed = self.run("delphes", "python", "-c", READ_DELPHES, "delphes.root").stdout
        return json.loads(printed.splitlines()[-1])


@pytest.fixture
def chain(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    return Chain(tmp_path)
