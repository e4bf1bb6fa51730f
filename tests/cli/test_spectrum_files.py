"""Spectrum files that are odd, damaged, or not for the run."""

import gzip

import pytest

from tests.spectra import circe_channel, circe_record, guinea_pig

EDGES = [0.8, 0.95, 1]
CHANNEL = circe_channel(EDGES, EDGES, [[1, 2], [3, 4]])
PHOTONS = circe_channel([0, 1], [0, 1], [[1]], "22 0 -11 0")
CIRCE = circe_record(200, CHANNEL)
LUMI = guinea_pig([(100, 99.5), (98.25, 100), (91, 97)])
USE = "--set=beams.spectrum=spectrum"


@pytest.mark.parametrize(
    ("text", "message"),
    [
        (CIRCE[: len(CIRCE) // 2], "cut short"),
        (CIRCE.removesuffix("ECRIC2\n"), "spectrum:23: the file is cut short"),
        (circe_record(250, CHANNEL) + circe_record(500, CHANNEL), "only for 250 and 500 GeV"),
        (circe_record(200, PHOTONS), "no channel (11, -11)"),
        (circe_record(200, CHANNEL, CHANNEL), "each pair of helicities"),
        (CIRCE.replace("2 2 F", "2 2 T"), "triangle"),
        (CIRCE.replace("2 2 F", "2000 2000 F"), "limit of 1000000 cells"),
        (CIRCE.replace("ECRIC2", "5\nECRIC2"), "should end here"),
        (CIRCE.replace(" 4.0", "-4.0"), "spectrum:23: the weight -4 is negative"),
        (CIRCE.replace(" 4.0", " 4,0"), "write a decimal point"),
        (CIRCE.replace("D+00 0 1", "D+00 3 1"), "no map 3"),
        (CIRCE.replace("D+00 0 1 0 0 1 1", "D+00 1 1 0 0 1 0"), "check its map"),
        (circe_record(200, circe_channel([1, 0.9], EDGES, [[1, 1]])), "below the one before"),
        (circe_record(200, circe_channel(EDGES, EDGES, [[0, 0], [0, 0]])), "add up to 0"),
        (LUMI[:-20], "spectrum:3: the line has 13 columns"),
        (LUMI.replace("98.25", "nan"), 'spectrum:2: "nan" is not a finite number'),
        (guinea_pig([(125, 125)]), "reach 125 and 125 GeV, but the beams have 100 and 100"),
        (guinea_pig([(-100, 100)]), "two positive energies"),
        ("", "neither a CIRCE2 record nor"),
        ("[beams]\nsqrt_s = 200\n", "neither a GuineaPig nor a CIRCE2 file"),
    ],
    ids=lambda value: value[-25:] if "\n" not in value else "",
)
def test_a_bad_file_is_refused(program, tmp_path, text, message):
    (tmp_path / "spectrum").write_text(text)
    assert message in program.refusal("run", USE)


def test_a_file_that_cannot_be_used_is_refused(program, tmp_path):
    assert 'beams.spectrum: cannot read "spectrum"' in program.refusal("run", USE)
    (tmp_path / "spectrum").write_bytes(gzip.compress(CIRCE.encode()))
    assert "not text" in program.refusal("run", USE)
    (tmp_path / "spectrum").write_text(CIRCE)
    assert "an output file" in program.refusal("run", USE, "--set=output.result=spectrum")
    (tmp_path / "spectrum").write_bytes(b"100 100\n" * 4_000_001)
    assert "limit of 4000000 collisions" in program.refusal("run", USE)


def test_only_the_content_of_a_spectrum_counts(program, tmp_path):
    (tmp_path / "spectrum").write_text(CIRCE)
    first = program.result(USE, "--set=grids.save=grids")
    other_records = circe_record(199.1, PHOTONS) + circe_record(200.5, PHOTONS, CHANNEL)
    (tmp_path / "moved").write_bytes(f"2015 06\n{other_records}".replace("\n", "\r\n").encode())
    for path, stdin in (("moved", ""), ("/dev/stdin", CIRCE.replace("D", "e"))):
        again = program.result(
            f"--set=beams.spectrum={path}", "--set=grids.load=grids", stdin=stdin
        )
        assert again["fingerprint"] == first["fingerprint"] != program.result()["fingerprint"]
        assert again["sigma_pb"] == first["sigma_pb"]
    (tmp_path / "spectrum").write_text(CIRCE.replace(" 4.0", " 5.0"))
    assert "beams.spectrum" in program.refusal("run", USE, "--set=grids.load=grids")


@pytest.mark.parametrize(
    ("text", "setting", "warning", "cure"),
    [
        (LUMI, "events.count=4", "its 3 collisions must serve 4 events", "events.count=3"),
        (LUMI, "events.luminosity=1", "is too short", "events.luminosity=0"),
        (LUMI, "beams.sqrt_s=210", "for another energy", "beams.sqrt_s=200"),
        (
            LUMI + guinea_pig([(100.1, 99)]),
            "beams.spread=1e-3",
            "counts it twice",
            "beams.spread=0",
        ),
    ],
    ids=["short", "luminosity", "energy", "spread"],
)
def test_a_spectrum_that_does_not_fit_gets_a_warning(
    program, tmp_path, text, setting, warning, cure
):
    (tmp_path / "spectrum").write_text(text)
    options = USE, "--cut=q(e) > 20"
    assert warning in program.result(*options, f"--set={setting}")["warnings"][0]
    assert program.result(*options, f"--set={cure}")["warnings"] == []
