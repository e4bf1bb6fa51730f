"""Summed histograms as CSV and YODA, in the same bytes as runtime/files/histogram_files.cpp."""

import json
import re
from collections.abc import Mapping, Sequence
from typing import Any

FORMAT_VERSION = 1

Record = Mapping[str, Any]
"""A histogram or one of its bins, as in a JSON result."""


def _printable(text: str) -> str:
    return re.sub("[\x00-\x08\x0b-\x1f\x7f-\x9f\ud800-\udfff\ufffe\uffff]", "\ufffd", text)


def csv_text(text: str) -> str:
    """A quoted field, which a spreadsheet does not take for a formula."""
    guard = "'" if text.lstrip(" \t\n").startswith(("=", "+", "-", "@")) else ""
    return '"' + guard + _printable(text).replace('"', '""') + '"'


def _yaml_text(text: str) -> str:
    return json.dumps(_printable(text), ensure_ascii=False)


def _bins(histogram: Record) -> list[Record]:
    keys = ("sigma_pb", "error_pb", "entries")
    columns = zip(*(histogram[key] for key in keys), strict=True)
    return [dict(zip(keys, values, strict=True)) for values in columns]


def histograms_as_csv(histograms: Sequence[Record]) -> str:
    lines = ["histogram,observable,bin,low,high,sigma_pb,error_pb,entries,format"]
    for histogram in histograms:
        names = f"{csv_text(histogram['name'])},{csv_text(histogram['observable'])}"
        edges = ["", *(repr(edge).removesuffix(".0") for edge in histogram["edges"]), ""]
        bins = [histogram["underflow"], *_bins(histogram), histogram["overflow"]]
        labels = ["underflow", *range(1, len(bins) - 1), "overflow"]
        lines += [
            f"{names},{label},{low},{high},{content['sigma_pb']:.16e},{content['error_pb']:.16e},"
            f"{content['entries']},{FORMAT_VERSION}"
            for label, low, high, content in zip(labels, edges, edges[1:], bins, strict=False)
        ]
    return "\n".join(lines) + "\n"


def _yoda_table(histogram: Record) -> str:
    total = [0.0, 0.0, 0.0, 0.0, 0]

    def row(place: str, moments: Sequence[float]) -> str:
        return "\t".join([place, *(f"{value:.16e}" for value in moments[:4]), f"{moments[4]}\n"])

    def counted(place: str, content: Record, x: float) -> str:
        sigma, error = content["sigma_pb"], content["error_pb"]
        moments = [sigma, error * error, sigma * x, sigma * x * x, content["entries"]]
        total[:] = [so_far + value for so_far, value in zip(total, moments, strict=True)]
        return row(place, moments)

    edges = histogram["edges"]
    rows = counted("Underflow\tUnderflow", histogram["underflow"], edges[0])
    rows += counted("Overflow\tOverflow", histogram["overflow"], edges[-1])
    rows += "# xlow\txhigh\tsumw\tsumw2\tsumwx\tsumwx2\tnumEntries\n"
    for low, high, content in zip(edges, edges[1:], _bins(histogram), strict=False):
        rows += counted(f"{low:.16e}\t{high:.16e}", content, (low + high) / 2)
    return "# ID\tID\tsumw\tsumw2\tsumwx\tsumwx2\tnumEntries\n" + row("Total\tTotal", total) + rows


def histograms_as_yoda(histograms: Sequence[Record], process: str) -> str:
    blocks: dict[str, str] = {}
    for histogram in histograms:
        name = re.sub(b"[^A-Za-z0-9-]", b"_", histogram["name"].encode()).decode()
        while not name or name in blocks:
            name += "_"
        blocks[name] = (
            f"BEGIN YODA_HISTO1D_V2 /CALIBURN/{name}\nPath: /CALIBURN/{name}\n"
            f"Title: {_yaml_text(histogram['name'])}\nType: Histo1D\n"
            f"Observable: {_yaml_text(histogram['observable'])}\n"
            f"Process: {_yaml_text(process)}\nCaliburnFormat: {FORMAT_VERSION}\n---\n"
            f"{_yoda_table(histogram)}END YODA_HISTO1D_V2\n\n"
        )
    return "".join(blocks.values())
