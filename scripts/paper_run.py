"""Repeats the test run of Berends, Papadopoulos and Pittau, and shows their result beside ours."""

import math
import sys

from caliburn.binary import run_for_json
from caliburn.building.builder import build
from caliburn.errors import exit_code_of
from caliburn.locations import CARDS

PAPER_PB = 0.79733
PAPER_ERROR_PB = 0.0046


def main() -> int:
    process = "e-nebar-u-dbar"
    result = run_for_json(build(process, out=process), ["run", str(CARDS / "paper-run.toml")])
    sigma, error = result["sigma_pb"], result["error_pb"]
    pull = (sigma - PAPER_PB) / math.hypot(error, PAPER_ERROR_PB)
    print(f"e+ e- -> {process} at 200 GeV, with running couplings and ISR at the t scale")
    print(f"  Caliburn   sigma = {sigma:.5f} +- {error:.5f} pb", end="")
    print(f"   ({result['points']} points, {result['wall_seconds']:.2f} s)")
    print(f"  the paper  sigma = {PAPER_PB} +- {PAPER_ERROR_PB} pb")
    print(f"They differ by {abs(pull):.2f} standard deviations.")
    return 0


if __name__ == "__main__":
    sys.exit(exit_code_of(main))
