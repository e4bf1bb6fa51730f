"""Each channel alone must integrate 1 to the volume of phase space."""

import math

import numpy as np
import pytest

from generator.names import parse_process

SQRT_S = 300.0
# Heavy fermions and broad bosons keep the weights of a lone channel tame.
MASSES = {"e": 12.0, "mu": 20.0, "u": 9.0, "d": 10.0, "b": 15.0, "t": 130.0, "ne": 0.0}
SETTINGS = (
    *(f"masses.{name}={mass}" for name, mass in MASSES.items()),
    *(f"model.width_{name}=25" for name in "wzht"),
    f"beams.sqrt_s={SQRT_S}",
    "integration.volume=true",
    "integration.points=8192",
    "integration.threads=1",
)


def volume(masses):
    """By quadrature over the masses of the pairs 34 and 56."""
    nodes, weights = np.polynomial.legendre.leggauss(200)
    nodes, weights = (nodes + 1) / 2, weights / 2

    def two_body(parent, a, b):
        kallen = (parent**2 - (a + b) ** 2) * (parent**2 - (a - b) ** 2)
        return np.sqrt(kallen) / (8 * math.pi * parent**2)

    least_34, least_56 = sum(masses[:2]), sum(masses[2:])
    range_34 = SQRT_S - least_34 - least_56
    m34 = (least_34 + range_34 * nodes)[:, None]
    range_56 = SQRT_S - m34 - least_56
    m56 = least_56 + range_56 * nodes
    splits = two_body(SQRT_S, m34, m56) * two_body(m34, *masses[:2]) * two_body(m56, *masses[2:])
    return weights @ (splits * m34 * m56 * range_34 * range_56 / math.pi**2) @ weights


@pytest.mark.parametrize(
    "process", ["e-nebar-u-dbar", "ne-nebar-b-bbar", "e-ebar-mu-mubar", "e-nebar-t-bbar"]
)
def test_each_channel_gives_the_volume(process, binary, run_json, record_property):
    exact = volume([MASSES[flavour.name] for flavour in parse_process(process).final_state])
    channels = run_json(binary(process), "info")["channels"]
    pulls = []
    for number, channel in enumerate(channels, start=1):
        settings = [*SETTINGS, f"integration.channel={number}"]
        result = run_json(binary(process), "run", settings=settings)
        assert result["error_pb"] < 0.02 * exact, channel
        pulls.append((result["sigma_pb"] - exact) / result["error_pb"])
        # Over a hundred channels, each with an error from 32 blocks.
        assert abs(pulls[-1]) < 4.5, channel
    record_property("pulls", (len(pulls), float(np.mean(pulls)), float(np.std(pulls))))
