"""How long each input beyond a limit takes to be refused, with 1 GB of address space."""

import os
import resource
import subprocess
import sys
import time
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from pathlib import Path
from tempfile import TemporaryDirectory

from caliburn.building.builder import build_binary
from caliburn.building.request import parse_request
from caliburn.building.toolchain import file_tool
from caliburn.locations import SOURCE_ROOT

PROCESS = "e-nebar-u-dbar"
MEMORY_CAP_BYTES = 10**9
HISTOGRAM = '[[histogram]]\nobservable = "mass(5,6)"\nrange = [0, 1]\n'
HUGE = 1 << 33
HANG_SECONDS = 300


@dataclass(frozen=True)
class Input:
    words: Sequence[str]
    """For the process's binary, unless the first is "caliburn"."""
    files: Mapping[str, str | int] = field(default_factory=dict)
    """The text of each, or the size of a sparse one."""
    stdin: str = os.devnull


def _card(text: str) -> Input:
    return Input(["run", "card"], {"card": text})


def _piped(words: Sequence[str], text: str) -> Input:
    return Input(words, {"piped": text}, "piped")


INPUTS = {
    "card size": _card("# comment\n" * 200_000),
    "card line": _card("a." * 1_000_000 + "a = 1"),
    "nested lists": _card("a = " + "[\n" * 100_000),
    "nested keys": _card("a." * 8000 + "a = 1"),
    "nested lists and keys": _card(("a." * 8000 + "a = [\n{") * 60 + "a = 1" + "}]" * 60),
    "nested JSON card": _card('{"a":\n' * 100_000),
    "cuts in a card": _card("cuts = [" + '"pt(3) > 1",\n' * 50_000 + "]"),
    "bins": _card(HISTOGRAM + "bins = 4000000000"),
    "bins in all": _card((HISTOGRAM + "bins = 60000\n") * 2),
    "histograms": _card(HISTOGRAM * 10_000),
    "cuts as options": Input(["run", *["--cut=pt(3)>1"] * 20_000]),
    "histograms as options": Input(["run", *["--histogram=pt(3):1:0:1"] * 20_000]),
    "nested cut": Input(["run", "--cut", "abs(" * 20_000 + "pt(3)" + ")" * 20_000 + " > 1"]),
    "long setting": Input(["run", "--set", "cuts=" + "[" * 100_000]),
    "threads": Input(["run", "--set", "integration.threads=1e6"]),
    "deck size": _piped([], "!\n" * 1_000_000),
    "deck line": _piped([], "1" * 1_000_000),
    "point line": _piped(["me2"], "1 " * 1_000_000),
    "grids": Input(["run", "--set", "grids.load=huge"], {"huge": HUGE}),
    "checkpoint": Input(["run", "--set", "checkpoint.file=huge"], {"huge": HUGE}),
    "result size": Input(["caliburn", "merge", "a.json"], {"a.json": HUGE}),
    "endless result": Input(["caliburn", "plot", "/dev/zero", "-o", "a.png"]),
    "nested result": Input(["caliburn", "merge", "a.json"], {"a.json": "[" * 1_000_000}),
    "event": Input(["caliburn", "merge", "a.lhe"], {"a.lhe": HUGE}),
    "scan points": Input(["caliburn", "scan", PROCESS, "--over", "beams.sqrt_s=1:1e15:1"]),
    "process name": Input(["caliburn", "build", "e-" * 50_000]),
    "C++ cuts": Input(["caliburn", "build", PROCESS, "--cuts", "a.cpp"], {"a.cpp": HUGE}),
}


def _write(files: Mapping[str, str | int], directory: Path) -> None:
    for name, content in files.items():
        with (directory / name).open("w") as file:
            if isinstance(content, int):
                file.truncate(content)
            else:
                file.write(content)


def attempt(given: Input, directory: Path) -> tuple[subprocess.CompletedProcess[str], float]:
    """Returns the outcome, and the seconds that it took."""
    if "caliburn" in given.words[:1]:
        file_tool()  # The compiler needs more memory than the cap allows.
        program = [sys.executable, "-m"]
    else:
        program = [str(build_binary(parse_request(PROCESS)))]
    _write(given.files, directory)
    with (directory / given.stdin).open("rb") as stdin:
        start = time.perf_counter()
        done = subprocess.run(
            [*program, *given.words],
            stdin=stdin,
            capture_output=True,
            text=True,
            cwd=directory,
            env=os.environ | {"PYTHONPATH": str(SOURCE_ROOT)},
            preexec_fn=lambda: resource.setrlimit(resource.RLIMIT_AS, (MEMORY_CAP_BYTES,) * 2),
            timeout=HANG_SECONDS,
            check=False,
        )
        return done, time.perf_counter() - start


def main() -> None:
    with TemporaryDirectory() as scratch:
        default_run = Input(["run", "--set", "integration.threads=1"])
        usual, usual_seconds = attempt(default_run, Path(scratch))
        usual.check_returncode()
        print(f"{'input':<24}{'exit':>5}{'seconds':>9}{'of a default run':>18}")
        for name, given in INPUTS.items():
            done, seconds = attempt(given, Path(scratch))
            print(f"{name:<24}{done.returncode:>5}{seconds:>9.3f}{seconds / usual_seconds:>18.2f}")


if __name__ == "__main__":
    main()
