"""Writes beam spectra whose moments are known."""

import numpy as np

PLAIN = "0 1 0 0 1 1"


def circe_channel(electron_edges, positron_edges, weights, particles="11 0 -11 0"):
    """weights[i][j] is for the electron's bin i and the positron's bin j."""

    def fortran(number):
        return f" {number:.17E}".replace("E", "D")

    lines = ["pid1, pol1, pid2, pol2, lumi", f" {particles} 712.2", "#bins1, #bins2, triangle?"]
    lines.append(f" {len(electron_edges) - 1} {len(positron_edges) - 1} F")
    for edges in (electron_edges, positron_edges):
        lines += ["x, map, alpha, xi, eta, a, b", *(f"{fortran(edge)} {PLAIN}" for edge in edges)]
    return "\n".join([*lines, "weights", *map(fortran, np.ravel(weights, order="F"))])


def circe_record(sqrt_s, *channels):
    head = ["! a spectrum for tests", "CIRCE2 FORMAT#1", "design, roots", f" 'TEST' {sqrt_s}"]
    head += ["#channels, pol.support", f" {len(channels)} 'averaged'"]
    return "\n".join([*head, *channels, "ECRIC2\n"])


def guinea_pig(energies):
    """From pairs of an electron's and a positron's energy."""
    return "".join(f"{first} {second}{' 0.25' * 15}\n" for first, second in energies)
