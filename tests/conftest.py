"""Fixtures that build process binaries on first use, and run them."""

import functools
import json
import subprocess
from collections.abc import Callable, Iterable
from pathlib import Path
from typing import Any

import pytest

from caliburn.building.builder import build_binary
from caliburn.building.request import parse_request
from caliburn.locations import CARDS

# Only so that a hang fails a test instead of stalling the suite.
TIMEOUT_SECONDS = 900


@pytest.fixture(scope="session")
def binary() -> Callable[..., Path]:
    """binary("e-nebar-u-dbar", massless=("u", "d"), gauge="feynman", cuts=path) -> its path."""
    build_once = functools.cache(build_binary)

    def build(
        process: str, massless: Iterable[str] = (), gauge: str = "unitary", cuts: Path | None = None
    ) -> Path:
        request = parse_request(process, massless, gauge, cuts)
        return build_binary(request) if cuts else build_once(request)

    return build


@pytest.fixture(scope="session")
def cards() -> Path:
    """The directory of the example cards."""
    return CARDS


@pytest.fixture
def execute(tmp_path: Path) -> Callable[..., subprocess.CompletedProcess[str]]:
    """execute(path, "run", card, settings=[...], cuts=[...], stdin="") runs in tmp_path."""

    def run(
        *command: str | Path,
        settings: Iterable[str] = (),
        cuts: Iterable[str] = (),
        stdin: str = "",
    ) -> subprocess.CompletedProcess[str]:
        options = [word for setting in settings for word in ("--set", setting)]
        options += [word for cut in cuts for word in ("--cut", cut)]
        return subprocess.run(
            [*command, *options],
            input=stdin,
            capture_output=True,
            text=True,
            cwd=tmp_path,
            timeout=TIMEOUT_SECONDS,
            check=False,
        )

    return run


@pytest.fixture
def run_json(
    execute: Callable[..., subprocess.CompletedProcess[str]],
) -> Callable[..., dict[str, Any]]:
    """Like execute, but adds --json, demands success and returns the parsed result."""

    def run(*command: str | Path, **keywords: Any) -> dict[str, Any]:
        done = execute(*command, "--json", **keywords)
        assert done.returncode == 0, done.stderr
        return json.loads(done.stdout)

    return run


@pytest.fixture
def record_property(
    record_property: Callable[[str, object], None],
) -> Callable[[str, object], None]:
    """As text, since parallel workers cannot send NumPy's numbers."""
    return lambda name, value: record_property(name, str(value))
