"""The runtime's directories include each other one way only."""

import shutil

import pytest

from caliburn.locations import SOURCE_ROOT
from scripts.layers import layer_faults, layers_of

RUNTIME = SOURCE_ROOT / "runtime"


def test_no_include_points_up_and_the_tests_mirror_the_layers():
    assert list(layer_faults(RUNTIME)) == []
    layers = set(layers_of(RUNTIME))
    assert len(layers) <= 10
    assert {path.name for path in RUNTIME.rglob("*") if path.is_dir()} == layers
    assert {p.name for p in (SOURCE_ROOT / "tests" / "runtime").iterdir() if p.is_dir()} <= layers


@pytest.mark.parametrize("include", ['"input/card.h"', '"../input/card.h"', "<input/card.h>"])
def test_an_upward_include_is_found(tmp_path, include):
    shutil.copytree(RUNTIME, tmp_path / "runtime")
    (tmp_path / "runtime" / "amplitude" / "new.h").write_text(f"#pragma once\n#include {include}\n")
    (fault,) = layer_faults(tmp_path / "runtime")
    assert fault.endswith("new.h:2: input/card.h is in a layer above amplitude")
