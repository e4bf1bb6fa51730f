"""A run with a beam spectrum is the mean of runs at its energies."""

import numpy as np
import pytest

from tests.events.reading import read_les_houches
from tests.spectra import circe_channel, circe_record, guinea_pig

# The electron's and the positron's energy, and the share of the collisions.
POINTS = [(120, 120, 0.5), (60, 120, 0.25), (120, 24, 0.125), (60, 24, 0.125)]
NARROW = 1e-9
SPECTRA = {
    "circe": circe_record(
        240,
        circe_channel(
            [0.5, 0.5 + NARROW, 1 - NARROW, 1],
            [0.2, 0.2 + NARROW, 1 - NARROW, 1],
            [[1, 0, 2], [0, 0, 0], [1, 0, 4]],
        ),
    ),
    "guinea-pig": guinea_pig((e, p) for e, p, share in POINTS for _ in range(int(8000 * share))),
}
SETTINGS = [
    *("isr.mode=collinear", "beams.polarisation_electron=-0.8", "beams.polarisation_positron=0.3"),
    "integration.accuracy=2e-3",
]
# With this one the lower energies return to the Z, and the cut depends on the boost.
PROCESS, CUTS = "mu-mubar-b-bbar", ["mass(3,4) > 5", "cos(1,3) < 0.5"]


def test_cross_section_and_events_follow_the_spectrum(binary, run_json, tmp_path):
    def run(*settings):
        result = run_json(binary(PROCESS), "run", settings=[*SETTINGS, *settings], cuts=CUTS)
        return np.array([result["sigma_pb"], result["error_pb"]])

    parts = np.array(
        [
            share * run(f"beams.energy_electron={e}", f"beams.energy_positron={p}")
            for e, p, share in POINTS
        ]
    )
    # They have one seed, so their errors may add up.
    expected, expected_error = parts.sum(axis=0)
    for name, text in SPECTRA.items():
        (tmp_path / name).write_text(text)
        sigma, error = run("beams.sqrt_s=240", f"beams.spectrum={name}", "events.count=5000")
        assert abs(sigma - expected) < 4 * np.hypot(error, expected_error), name
        events = read_les_houches(tmp_path / "events.lhe")
        positron, electron = events.particles["p"][:, :2, 3].T
        for (e, p, _), (part, _) in zip(POINTS, parts, strict=True):
            share, spread = events.share(np.isclose(electron, e) & np.isclose(positron, p))
            assert abs(share - part / expected) < 4 * spread, (name, e, p)


def test_a_spread_widens_a_spectrum_and_photons_recoil_in_it(binary, run_json, tmp_path):
    (tmp_path / "spectrum").write_text(circe_record(200, circe_channel([0.9, 1], [0.99, 1], [[1]])))
    settings = ["beams.spectrum=spectrum", "beams.spread_positron=0.01", "isr.mode=recoil"]
    settings += ["integration.volume=true", "integration.points=20000", "events.count=5000"]
    run_json(binary("mu-nmbar-u-dbar"), "run", settings=settings)
    lines = read_les_houches(tmp_path / "events.lhe").particles
    assert lines["p"][:, 0, 3].std() == pytest.approx(np.hypot(0.995, 12**-0.5), rel=0.04)
    assert 90 <= lines["p"][:, 1, 3].min() < lines["p"][:, 1, 3].max() <= 100
    flow = np.where(abs(lines["status"]) == 1, lines["status"], 0)
    assert abs((flow[..., None] * lines["p"]).sum(axis=1)).max() < 1e-6
