"""Seeded random requests: any energy, masses and cuts must give a sound and symmetric answer."""

import math
import random
import xml.etree.ElementTree as ElementTree

import pytest

from generator.catalogue import catalogue
from generator.names import parse_process
from generator.process import Process
from tests.physics.references import states

# Both have a new order of the particles; the second is also the CP image, with each pair swapped.
REORDERED = {1: 1, 2: 2, 3: 5, 4: 6, 5: 3, 6: 4}
CONJUGATED = {1: 2, 2: 1, 3: 4, 4: 3, 5: 6, 6: 5}
WEIGHTED_EVENTS = ["integration.points=20000", "events.count=300", "events.weighted=true"]


def image(name, numbers):
    process = parse_process(name)
    return Process(tuple(process.flavour(numbers[leg]) for leg in (3, 4, 5, 6))).name


def random_request(name, seed):
    """Settings, and cuts as (observable, particles, condition)."""
    rng = random.Random(f"{name} {seed}")
    flavours = [flavour.name for flavour in parse_process(name).final_state]
    masses = {f: 10 ** rng.uniform(-3.3, 1) for f in ("e", *flavours) if f[0] != "n"}
    # An electron heavier than the other charged fermions could decay.
    masses["e"] = min(masses.values())
    masses["t"] = rng.uniform(150, 200)
    threshold = max(sum(masses.get(f, 0) for f in flavours), 2 * masses["e"])
    sqrt_s = 1.02 * threshold * (1e4 / threshold) ** rng.random()
    settings = [f"masses.{flavour}={mass}" for flavour, mass in masses.items()]
    settings += [f"beams.sqrt_s={sqrt_s}", f"model.higgs={rng.choice(['true', 'false'])}"]
    if sqrt_s > 100 * masses["e"]:
        settings.append(f"isr.mode={rng.choice(['off', 'collinear'])}")
    pair = rng.sample([3, 4, 5, 6], 2)
    least = sum(masses.get(flavours[leg - 3], 0) for leg in pair)
    cuts = [
        ("mass", pair, f"> {least + rng.uniform(0, 0.3) * (sqrt_s - threshold)}"),
        ("cos", [rng.choice([1, 2]), rng.choice(pair)], f"< {rng.uniform(0.5, 0.999)}"),
    ]
    cuts = rng.sample(cuts, rng.randrange(3))
    # A lighter fermion that is only exchanged would let the electron decay too.
    for partner in (flavour.partner for flavour in parse_process(name).final_state):
        if not partner.is_neutrino and partner.name not in masses:
            settings.append(f"masses.{partner.name}={masses['e'] * rng.uniform(1, 10)}")
    return settings, cuts


def written(cuts, numbers):
    return [f"{kind}({numbers[a]},{numbers[b]}) {condition}" for kind, (a, b), condition in cuts]


def assert_sound(result, event_file):
    assert 0 < result["sigma_pb"] < math.inf
    events = ElementTree.parse(event_file).findall("event")
    assert len(events) == 300
    for event in events:
        head, *particles = (line.split() for line in event.text.strip().splitlines())
        assert 0 < float(head[2]) < math.inf
        for column in range(6, 10):
            balance = sum(int(p[1]) * float(p[column]) for p in particles if p[1] != "2")
            assert abs(balance) < 1e-9 * result["settings"]["beams"]["sqrt_s"]


@pytest.mark.parametrize("seed", range(3))
@pytest.mark.parametrize("name", states())
def test_weights_are_positive_and_momentum_is_conserved(name, seed, binary, run_json, tmp_path):
    settings, cuts = random_request(name, seed)
    settings += WEIGHTED_EVENTS
    result = run_json(binary(name), "run", settings=settings, cuts=written(cuts, range(7)))
    assert_sound(result, tmp_path / "events.lhe")


@pytest.mark.parametrize("mode", ["collinear", "pt"])
def test_momentum_is_conserved_when_a_photon_takes_nearly_all(mode, binary, run_json, tmp_path):
    settings = ["beams.sqrt_s=1e4", f"isr.mode={mode}", *WEIGHTED_EVENTS]
    result = run_json(binary("u-ubar-u-ubar"), "run", settings=settings)
    assert_sound(result, tmp_path / "events.lhe")


@pytest.mark.parametrize("name", ["e-nebar-u-dbar", "ne-nebar-b-bbar", "e-nebar-t-bbar"])
def test_each_channel_gives_one_volume_just_above_threshold(name, binary, run_json):
    info = run_json(binary(name), "info")
    masses = info["settings"]["masses"]
    threshold = sum(masses[flavour.name] for flavour in parse_process(name).final_state)
    settings = [f"beams.sqrt_s={threshold * (1 + 1e-8)}", "integration.volume=true"]
    settings.append("integration.points=8192")
    *others, flat = (
        run_json(binary(name), "run", settings=[*settings, f"integration.channel={number + 1}"])
        for number in range(len(info["channels"]))
    )
    for result in others:
        error = math.hypot(result["error_pb"], flat["error_pb"])
        assert abs(result["sigma_pb"] - flat["sigma_pb"]) < 5 * error < 0.5 * flat["sigma_pb"]


@pytest.mark.parametrize("seed", range(4))
@pytest.mark.parametrize(
    ("name", "numbers"),
    [
        ("e-ebar-e-ebar", REORDERED),
        ("e-ebar-mu-mubar", CONJUGATED),
        ("ne-nebar-b-bbar", CONJUGATED),
        ("e-nebar-u-dbar", {**CONJUGATED, 3: 6, 4: 5, 5: 4, 6: 3}),
        *(
            pytest.param(name, numbers, marks=pytest.mark.all_states)
            for name in random.Random(1).sample(catalogue(), 3)
            for numbers in (REORDERED, CONJUGATED)
        ),
        # These need no further binary.
        *(
            pytest.param(name, CONJUGATED, marks=pytest.mark.all_states)
            for name in catalogue()
            if image(name, CONJUGATED) == name
        ),
    ],
)
def test_reordering_and_cp_leave_the_cross_section(name, numbers, seed, binary, run_json):
    settings, cuts = random_request(name, seed)
    settings.append("integration.points=60000")
    first = run_json(binary(name), "run", settings=settings, cuts=written(cuts, range(7)))
    second = run_json(
        binary(image(name, numbers)),
        "run",
        settings=[*settings, "integration.seed=2"],
        cuts=written(cuts, numbers),
    )
    error = math.hypot(first["error_pb"], second["error_pb"])
    assert error < 0.05 * first["sigma_pb"]
    assert abs(first["sigma_pb"] - second["sigma_pb"]) < 4 * error


def test_a_beam_that_can_decay_gets_a_warning(binary, run_json):
    def warnings(*cuts):
        settings = ["masses.e=7", "integration.points=1000"]
        return str(
            run_json(binary("mu-nmbar-u-dbar"), "run", settings=settings, cuts=cuts)["warnings"]
        )

    assert "a beam can decay" in warnings("mass(5,6) > 60")
    assert "a beam can decay" not in warnings("mass(5,6) > 60", "mass(3,4) > 60")
