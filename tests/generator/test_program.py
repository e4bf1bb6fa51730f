import re
from dataclasses import replace
from functools import cache

import pytest

from generator.catalogue import catalogue
from generator.emit import emit_sources
from generator.flavours import FLAVOUR_NAMED
from generator.names import parse_process
from generator.process import BuildOptions
from generator.program import compile_process
from generator.samples import parse_sample

SAMPLE = parse_sample("e-nebar-u-dbar")


@cache
def program(name, massless=()):
    flavours = frozenset(FLAVOUR_NAMED[flavour] for flavour in massless)
    return compile_process(replace(parse_process(name), mixes=False), BuildOptions(flavours))


def families(name):
    return {channel.family.partition("(")[0] for channel in program(name).channels}


@pytest.mark.parametrize(
    ("name", "with_higgs", "without_higgs"),
    [
        ("e-nebar-u-dbar", 28, 20),
        ("u-dbar-e-nebar", 28, 20),
        ("e-dbar-u-nebar", 28, 20),
        ("mu-nmbar-u-dbar", 14, 10),
        ("e-ebar-mu-mubar", 116, 48),
        ("e-ebar-e-ebar", 348, 144),
        ("e-ebar-ne-nebar", 80, 56),
        ("ne-nebar-b-bbar", 28, 19),
        ("mu-mubar-b-bbar", 58, 24),
    ],
)
def test_diagram_counts(name, with_higgs, without_higgs):
    counts = [program(name).count_diagrams(higgs=higgs, gluons=False) for higgs in (True, False)]
    assert counts == [with_higgs, without_higgs]


@pytest.mark.parametrize(("name", "added"), [("u-ubar-d-dbar", 8), ("u-ubar-u-ubar", 16)])
def test_gluon_diagram_counts(name, added):
    count = program(name).count_diagrams
    assert count(higgs=False, gluons=True) - count(higgs=False, gluons=False) == added


def test_all_nineteen_families_of_the_paper_occur():
    sizes = {"annihi": 2, "bremb": 2, "bremf": 4, "conver": 3, "multi": 3, "nonab": 4}
    paper = {f"{stem}{n}" for stem, size in sizes.items() for n in range(1, size + 1)} | {"rambo4"}
    assert len(paper) == 19
    assert paper <= families("e-ebar-mu-mubar") | families("e-ebar-ne-nebar")


def test_the_multiperipheral_channels_are_symmetric_in_the_beams():
    orders = {c.permutation for c in program("e-ebar-mu-mubar").channels if c.family == "multi1"}
    assert len(orders) == 4
    assert orders == {(b, a, *reversed(finals)) for a, b, *finals in orders}


def test_the_higgs_has_its_channels():
    labels = {c.family for c in program("ne-nebar-b-bbar").channels if "hm" in c.family}
    assert {"nonab1(zm,hm)", "nonab4(hm)"} <= labels


@pytest.mark.parametrize(
    ("name", "decaying"),
    [("ne-ebar-b-tbar", [(3, 4, 5)]), ("e-nebar-t-bbar", [(3, 4, 6)]), ("t-tbar-b-bbar", [])],
)
def test_a_top_has_a_width_only_where_it_can_resonate(name, decaying):
    tops = [line for line in program(name).propagators if line.flavour == "t"]
    assert len(tops) > len(decaying)
    assert [line.legs for line in tops if line.resonant] == decaying


@pytest.mark.parametrize(
    ("massless", "states"), [((), 32), (("u", "d"), 8), (("u", "d", "mu", "e"), 2)]
)
def test_massless_flavours_remove_spin_states(massless, states):
    assert len(program("mu-nmbar-u-dbar", massless).fast_variants[0].schedule.states) == states


@pytest.mark.all_states
@pytest.mark.parametrize("name", catalogue())
def test_no_two_operations_share_a_name(name):
    steps = program(name, ("e", "u", "d")).general.schedule.operations
    names = [step.name for step in steps if hasattr(step, "name")]
    assert len(names) == len(set(names))


def test_the_code_is_the_same_each_time_and_names_its_currents():
    sources = emit_sources(SAMPLE, BuildOptions())
    assert sources == emit_sources(SAMPLE, BuildOptions())
    assert "auto w_minus_56 = vector_current(u_5, dbar_6," in sources["amplitudes.h"]


def test_the_name_of_a_cuts_file_stays_text():
    options = BuildOptions(user_cuts='a"; \\\n.cpp')
    literal = re.search(r'\.user_cuts = "(.*)",', emit_sources(SAMPLE, options)["process.cpp"])[1]
    assert literal.encode().decode("unicode_escape") == options.user_cuts
    assert '"' not in literal


@pytest.mark.parametrize(
    ("name", "massless", "legs"),
    [
        ("e-ebar-e-ebar", (), (1, 3, 5)),
        ("mu-nmbar-nt-taubar", (), (1, 3, 6)),
        ("d-ubar-ne-ebar", (), (2, 3, 6)),
        ("e-nebar-t-bbar", (), (1, 3, 6)),
        ("t-tbar-t-tbar", (), (1,)),
        ("mu-nmbar-u-dbar", ("e", "u"), (3, 6)),
    ],
)
def test_no_fermion_line_has_two_sampled_ends_and_no_top_is_sampled(name, massless, legs):
    assert program(name, massless).sampled_legs == legs
