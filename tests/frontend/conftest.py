import os
import sys

import pytest

from caliburn.locations import SOURCE_ROOT


@pytest.fixture
def caliburn(execute, monkeypatch):
    """Runs the checkout's caliburn command in tmp_path."""
    monkeypatch.setenv("PYTHONPATH", str(SOURCE_ROOT))
    return lambda *words, **keywords: execute(sys.executable, "-m", "caliburn", *words, **keywords)


@pytest.fixture
def make(execute, monkeypatch):
    """Runs make in the checkout, free of the make that may have started these tests."""
    for name in [name for name in os.environ if name.startswith(("MAKE", "MFLAGS"))]:
        monkeypatch.delenv(name)
    return lambda *words: execute("make", "--no-print-directory", "-C", SOURCE_ROOT, *words)
