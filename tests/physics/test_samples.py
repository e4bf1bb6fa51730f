"""Cross sections agree with other programs and with the experiments' own samples."""

import json

import pytest

from tests.physics.references import DATA

CASES = [
    case
    for case in json.loads((DATA / "samples.json").read_text())
    if not any("beams.spectrum" in text for text in case["set"])
]


@pytest.mark.parametrize("case", CASES, ids=lambda case: case["id"])
def test_a_reference_case_agrees(binary, run_json, record_property, case):
    result = run_json(binary(case["process"]), "run", settings=case["set"], cuts=case["cuts"])
    difference = result["sigma_pb"] / case["sigma_pb"] - 1
    record_property("difference", difference)
    assert result["error_pb"] <= 1e-3 * result["sigma_pb"]
    assert abs(difference) < case["tolerance"]
