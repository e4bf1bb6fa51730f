import pytest

import caliburn
from tests.weights.cards import PROCESS, WEIGHTS, weight_setting


@pytest.fixture
def run(binary, tmp_path, monkeypatch):
    """run("key=value", ..., weights={...}, process=...) -> the result, with files in tmp_path."""
    monkeypatch.chdir(tmp_path)

    def run_once(*settings, weights=WEIGHTS, process=PROCESS, **keywords):
        usual = ["isr.mode=collinear", "integration.points=20000", "integration.threads=1"]
        settings = [*usual, weight_setting(weights), *settings]
        return caliburn.run(binary(process), settings=settings, **keywords)

    return run_once
