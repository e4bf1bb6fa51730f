"""Cards with weights, and the weights in a file."""

import json
from xml.etree import ElementTree

import numpy as np

PROCESS = "mu-nmbar-u-dbar"
SAMPLE = "mu-nmbar-u-dbar,mu-mubar-b-bbar"
WEIGHTS = {
    "heavier_w": ["model.mass_w=80.45"],
    "lambda=0.2": ["model.lambda_gamma=0.2", "model.lambda_z=0.2"],
    "left": ["beams.polarisation_electron=-0.8"],
    "scale.x4": ["isr.scale_factor=4"],
}
W_MASS = "mass(5,6):8:70:90"


def weight_setting(weights=WEIGHTS):
    """For --set."""
    tables = (f'{{name="{name}", set={json.dumps(keys)}}}' for name, keys in weights.items())
    return f"weight=[{', '.join(tables)}]"


def weight_card(path, weights=WEIGHTS, settings=""):
    tables = (
        f'[[weight]]\nname = "{n}"\nset = {json.dumps(keys)}\n' for n, keys in weights.items()
    )
    path.write_text(f"{settings}\n{''.join(tables)}")
    return path


def weights_in(path):
    """By name, with the nominal ones as "Default", from a strict XML parser."""
    events = list(ElementTree.parse(path).getroot().iter("event"))
    columns = {"Default": [float(event.text.split()[2]) for event in events]}
    for event in events:
        for weight in event.iter("wgt"):
            columns.setdefault(weight.get("id"), []).append(float(weight.text))
    return {name: np.array(values) for name, values in columns.items()}
