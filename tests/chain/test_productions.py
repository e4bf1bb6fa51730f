"""The experiments' cards go through the shower into Rivet and Delphes, with no check silenced."""

import os

import pytest

import caliburn
from tests.spectra import circe_channel, circe_record

pytestmark = [pytest.mark.chain, pytest.mark.filterwarnings("ignore::UserWarning")]

EVENTS = 10_000
# A peak at the full energy and a long tail of beamstrahlung, on each beam.
EDGES, SHARES = [0.4, 0.9, 0.999999, 1], [0.05, 0.5, 0.45]
SPECTRUM = circe_record(250, circe_channel(EDGES, EDGES, [[a * b for a in SHARES] for b in SHARES]))

PRODUCTIONS = {
    "cepc-240": ("4f", "CEPC"),
    "ild-250": ("4f", "ILD"),
    "belle-ii": ("e-ebar-mu-mubar", "IDEA"),  # Delphes has no card for Belle II.
}


@pytest.mark.parametrize("card", PRODUCTIONS)
def test_a_production_arrives_whole(chain, cards, tmp_path, card):
    process, detector = PRODUCTIONS[card]
    settings = {"events.count": EVENTS, "events.file": "a.lhe.gz", "integration.accuracy": 1e-2}
    settings |= {"events.luminosity": 0, "integration.accuracy_of": "sum"}
    if card == "ild-250":
        (tmp_path / "ilc.circe").write_text(SPECTRUM)
        settings["beams.spectrum"] = os.environ.get("ILD_SPECTRUM", "ilc.circe")
    result = caliburn.run(process, cards / f"{card}.toml", settings=settings)
    showered = caliburn.shower("a.lhe.gz", "a.hepmc")
    in_rivet, in_delphes = chain.rivet("a.hepmc"), chain.delphes("a.hepmc", detector)
    print(f"{card}: {result.sigma_pb} pb, lost {showered['lost_states']}, {in_rivet}, {in_delphes}")
    assert showered["lost"] < 1e-3 * EVENTS
    assert in_rivet == pytest.approx(result.sigma_pb * (1 - showered["lost_share"]), rel=1e-6)
    assert in_delphes["sigma_pb"] == pytest.approx(in_rivet, rel=1e-6)
    assert in_delphes["events"] == showered["written"]
    assert in_delphes["with_tracks"] > EVENTS / 10
