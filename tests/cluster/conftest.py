"""Runs mu-nmbar-u-dbar as the jobs of a farm would, in an empty directory."""

import gzip
import json
import subprocess
import time
from pathlib import Path

import pytest

HISTOGRAM = 'histogram=[{observable="mass(5,6)", bins=8, range=[60,100]}]'
# What may differ between two runs with the same digits.
INCIDENTAL = ("cpu_seconds", "wall_seconds", "resumed", "settings", "mpi", "file")


class Farm:
    def __init__(self, binary, directory):
        self.launcher = [binary]
        self.directory = directory

    def start(self, *settings):
        options = [word for setting in (HISTOGRAM, *settings) for word in ("--set", setting)]
        return subprocess.Popen(
            [*self.launcher, "run", "--json", "--set", "integration.threads=1", *options],
            cwd=self.directory,
            stdin=subprocess.DEVNULL,
            stdout=subprocess.PIPE,
            stderr=subprocess.PIPE,
            text=True,
        )

    def run(self, *settings):
        job = self.start(*settings)
        output, errors = job.communicate(timeout=900)
        assert job.returncode == 0, errors
        return json.loads(output)

    def refusal(self, *settings):
        """The one message that bad input gets; no file may change."""
        before = self.files()
        job = self.start(*settings)
        output, errors = job.communicate(timeout=900)
        assert (job.returncode, output, errors.count("\n")) == (2, "", 1), errors
        assert self.files() == before
        return errors

    def stop(self, signal, condition, *settings):
        """Signals a run once the condition holds; returns its partial result and its message."""
        job = self.start(*settings)
        self.wait_for(condition, job)
        job.send_signal(signal)
        output, errors = job.communicate(timeout=900)
        assert job.returncode == 1, errors
        return json.loads(output), errors

    @staticmethod
    def wait_for(condition, job):
        while not condition():
            assert job.poll() is None, job.communicate()[1]
            time.sleep(0.001)

    def files(self):
        return {path.name: path.read_bytes() for path in self.directory.iterdir()}

    def size(self, name):
        try:
            return (self.directory / name).stat().st_size
        except FileNotFoundError:
            return 0

    def text(self, name):
        content = (self.directory / name).read_bytes()
        return gzip.decompress(content) if name.endswith(".gz") else content

    def events(self, name):
        """All that follows the header."""
        text = self.text(name)
        return text[text.index(b"\n<event>" if ".lhe" in name else b"\nE ") :]

    def clear(self):
        for path in self.directory.iterdir():
            path.unlink()

    @classmethod
    def digits(cls, result):
        if isinstance(result, list):
            return list(map(cls.digits, result))
        if not isinstance(result, dict):
            return result
        return {key: cls.digits(value) for key, value in result.items() if key not in INCIDENTAL}


@pytest.fixture
def farm(binary, tmp_path: Path) -> Farm:
    return Farm(binary("mu-nmbar-u-dbar"), tmp_path)
