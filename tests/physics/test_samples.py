"""Cross sections agree with other programs and with the experiments' own samples."""

import json

import pytest

from tests.physics.references import DATA

CASES = [
    case
    for case in json.loads((DATA / "samples.json").read_text())
    if not any("beams.spectrum" in text for text in case["set"])
]


def in_our_convention(case):
    """WHIZARD's values have the opposite sign of lambda; test_coupling_signs.py pins ours."""
    for text in case["set"]:
        key, _, value = text.partition("=")
        is_flipped = case["source"] == "whizard" and key.startswith("model.lambda_")
        yield f"{key}={-float(value)}" if is_flipped else text


@pytest.mark.parametrize("case", CASES, ids=lambda case: case["id"])
def test_a_reference_case_agrees(binary, run_json, record_property, case):
    result = run_json(
        binary(case["process"]), "run", settings=in_our_convention(case), cuts=case["cuts"]
    )
    difference = result["sigma_pb"] / case["sigma_pb"] - 1
    record_property("difference", difference)
    assert result["error_pb"] <= 1e-3 * result["sigma_pb"]
    assert abs(difference) < case["tolerance"]
