import statistics

import pytest

from tests.physics.references import CROSS_SECTIONS


@pytest.mark.parametrize(
    "name",
    [pytest.param(name, marks=pytest.mark.all_states) for name in ("paper-run", "two-photon-mumu")]
    + [pytest.param("higgs-nunubb")],
)
def test_pulls_have_unit_width_and_no_bias(name, binary, run_json, record_property):
    entry = CROSS_SECTIONS[name]

    def run(seed, accuracy):
        settings = [*entry["set"], f"integration.seed={seed}", f"integration.accuracy={accuracy}"]
        result = run_json(binary(entry["process"]), "run", settings=settings)
        return result["sigma_pb"], result["error_pb"]

    truth, truth_error = run(1000, 2e-4)
    results = [run(seed, 3e-3) for seed in range(1, 101)]
    pulls = [(sigma - truth) / error for sigma, error in results]
    shared = truth_error / statistics.mean(error for _, error in results)
    record_property("pulls", (statistics.mean(pulls), statistics.stdev(pulls)))
    assert 0.8 < statistics.stdev(pulls) < 1.2
    assert abs(statistics.mean(pulls)) < 3.5 * (1 / len(pulls) + shared**2) ** 0.5


@pytest.mark.parametrize(
    "sample",
    ["mu-nmbar-u-dbar,mu-mubar-b-bbar", pytest.param("ww", marks=pytest.mark.all_states)],
)
def test_the_pulls_of_a_sample_have_unit_width(sample, binary, run_json, record_property):
    def run(seed, accuracy):
        settings = ["beams.sqrt_s=240", "isr.mode=collinear", "integration.accuracy_of=sum"]
        settings += [f"integration.seed={seed}", f"integration.accuracy={accuracy}"]
        result = run_json(binary(sample), "run", settings=settings)
        return result["sigma_pb"], result["error_pb"]

    truth, truth_error = run(1000, 2e-4)
    results = [run(seed, 2e-3) for seed in range(1, 51)]
    pulls = [(sigma - truth) / error for sigma, error in results]
    shared = truth_error / statistics.mean(error for _, error in results)
    record_property("pulls", (statistics.mean(pulls), statistics.stdev(pulls)))
    assert 0.7 < statistics.stdev(pulls) < 1.3
    assert abs(statistics.mean(pulls)) < 3.5 * (1 / len(pulls) + shared**2) ** 0.5
