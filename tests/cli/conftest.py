"""Runs one process binary as a user would, in an empty directory."""

import json
import subprocess
from pathlib import Path
from typing import Any

import pytest

ROOT = Path(__file__).parents[2]


class Program:
    def __init__(self, path: Path, directory: Path) -> None:
        self.path = path
        self.directory = directory

    def __call__(self, *words: str | Path, stdin: bytes | str = "", **options: Any) -> Any:
        options = {"stdout": subprocess.PIPE, "timeout": 300, **options}
        done = subprocess.run(
            [self.path, *words],
            input=stdin.encode() if isinstance(stdin, str) else stdin,
            stderr=subprocess.PIPE,
            cwd=self.directory,
            check=False,
            **options,
        )
        return subprocess.CompletedProcess(
            done.args, done.returncode, (done.stdout or b"").decode(), done.stderr.decode()
        )

    def output(self, *words: str | Path, **options: Any) -> str:
        done = self(*words, **options)
        assert done.returncode == 0, done.stderr
        return done.stdout

    def result(self, *words: str | Path, **options: Any) -> dict[str, Any]:
        """The JSON of a short run."""
        short = ("--set", "integration.points=20000", "--json")
        return json.loads(self.output("run", *words, *short, **options))

    def refusal(self, *words: str | Path, **options: Any) -> str:
        """The one message that bad input gets; no file may change."""
        before = self.files()
        done = self(*words, **options)
        assert (done.returncode, done.stdout) == (2, ""), done.stderr
        assert done.stderr.count("\n") == 1, done.stderr
        assert self.files() == before
        return done.stderr

    def files(self) -> dict[str, bytes]:
        return {path.name: path.read_bytes() for path in self.directory.iterdir() if path.is_file()}


@pytest.fixture
def program(binary, tmp_path) -> Program:
    return Program(binary("e-nebar-u-dbar"), tmp_path)


@pytest.fixture
def deck() -> str:
    """The paper's deck, with fewer points."""
    return (ROOT / "processes/paper-run.deck").read_text().replace("250000", " 20000")


@pytest.fixture(scope="session")
def points() -> list[str]:
    """Input lines for me2, on shell for the preset lep2."""
    lines = (ROOT / "tests/data/me2/bulk.jsonl").read_text().splitlines()
    entries = [json.loads(line) for line in lines]
    return [entry["momenta"] for entry in entries if entry["process"] == "e-nebar-u-dbar"]
