"""The inputs of the `lep2` preset, in the form that every peer's card needs."""

import math

G_FERMI = 1.16637e-5
MASS_Z, WIDTH_Z = 91.1867, 2.4939
MASS_W, WIDTH_W = 80.35, 2.0427742395242464
MASS_H, WIDTH_H = 120.0, 2.368654227694145e-3
ALPHA = math.sqrt(2) * G_FERMI * MASS_W**2 * (1 - MASS_W**2 / MASS_Z**2) / math.pi
ALPHA_THOMSON = 1 / 137.0359895
ALPHA_S = 0.118

MASSES = {
    "e": 0.51099906e-3,
    "mu": 0.105658389,
    "tau": 1.77705,
    "u": 0.005,
    "d": 0.010,
    "s": 0.15,
    "c": 1.55,
    "b": 4.7,
    "t": 175.0,
}

_PDG_CODES = {"d": 1, "u": 2, "b": 5, "e": 11, "ne": 12, "mu": 13, "nm": 14}


def pdg_codes(process: str) -> list[int]:
    """The codes of particles 3 to 6 in a name such as `mu-nmbar-u-dbar`."""
    return [
        -_PDG_CODES[name.removesuffix("bar")] if name.endswith("bar") else _PDG_CODES[name]
        for name in process.split("-")
    ]


def card_fields() -> dict[str, float]:
    """The values of the `$name` placeholders that the cards share."""
    return {
        "g_fermi": G_FERMI,
        "inverse_alpha": 1 / ALPHA,
        "alpha_thomson": ALPHA_THOMSON,
        "alpha_s": ALPHA_S,
        "mass_z": MASS_Z,
        "mass_w": MASS_W,
        "mass_h": MASS_H,
        "width_z": WIDTH_Z,
        "width_w": WIDTH_W,
        "width_h": WIDTH_H,
    } | {f"mass_{flavour}": mass for flavour, mass in MASSES.items()}
