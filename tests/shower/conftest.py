import functools
import warnings

import pytest

import caliburn


@pytest.fixture(scope="session")
def les_houches(binary, tmp_path_factory):
    """les_houches(process, count, "key=value", ...) -> the path of its events."""

    @functools.cache
    def generate(process, count, *settings):
        path = tmp_path_factory.mktemp("shower") / "events.lhe"
        own = [f"events.count={count}", f"events.file={path}", "integration.accuracy=1e-2"]
        with warnings.catch_warnings(action="ignore"):
            caliburn.run(binary(process), settings=[*own, "integration.threads=1", *settings])
        return path

    return generate
