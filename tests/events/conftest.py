import functools

import pytest

import caliburn
from tests.events.reading import read_les_houches
from tests.events.samples import SAMPLES, SCALE


@pytest.fixture(scope="session")
def generated(binary, tmp_path_factory):
    """generated("higgs") -> the run's result and the path of its events, made on first use."""

    @functools.cache
    def generate(name):
        process, settings = SAMPLES[name]
        path = tmp_path_factory.mktemp(name) / "events.lhe"
        events = [f"events.count={20_000 * SCALE}", f"events.file={path}"]
        settings = [*settings, *events, "integration.accuracy=3e-3"]
        return caliburn.run(binary(process), settings=settings), path

    return generate


@pytest.fixture(scope="session")
def sample(generated):
    """sample("higgs") -> its events, as arrays."""
    return functools.cache(lambda name: read_les_houches(generated(name)[1]))
