"""The event samples that several tests share."""

import os

# The short form; `EVENTS_SCALE=20 make test-python ARGS=tests/events` is the long one.
SCALE = int(os.environ.get("EVENTS_SCALE", "1"))

SAMPLES = {
    "pt-isr": ("e-nebar-u-dbar", ["isr.mode=pt"]),
    "gluons": ("u-ubar-d-dbar", ["model.qcd=true"]),
    "higgs": ("mu-mubar-b-bbar", ["beams.sqrt_s=240"]),
    "two-photon": ("e-ebar-tau-taubar", []),
    "beams": (
        "mu-nmbar-u-dbar",
        [
            "beams.energy_electron=140",
            "beams.energy_positron=80",
            "beams.along_z=electron",
            "beams.spread=0.01",
            "isr.mode=collinear",
        ],
    ),
}
