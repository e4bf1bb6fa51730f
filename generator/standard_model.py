"""The table of the Standard Model's particles and vertices."""

from collections.abc import Iterator
from dataclasses import replace
from functools import cache

from generator.flavours import FLAVOURS, TOP, Flavour
from generator.process import Gauge
from generator.rules import Boson, BosonVertex, Coupling, Fermion, FermionVertex, Rules

PHOTON = Boson("photon", True, 0, "photon", "massless")
Z = Boson("z", True, 0, "z", "weak")
W_PLUS = Boson("w_plus", True, +1, "w", "weak")
W_MINUS = Boson("w_minus", True, -1, "w", "weak")
HIGGS = Boson("higgs", False, 0, "higgs", "higgs")
# T^a T^a is half the exchange of the two colours, less a third of that without the exchange.
GLUON = Boson("gluon", True, 0, "gluon", "gluon", swaps_colour=True)
GLUON_SINGLET = Boson("gluon_singlet", True, 0, "gluon", "singlet")
CHI = Boson("chi", False, 0, "z", "goldstone")
PHI_PLUS = Boson("phi_plus", False, +1, "w", "goldstone")
PHI_MINUS = Boson("phi_minus", False, -1, "w", "goldstone")
# These do not propagate: each splits a vertex of a fermion pair and two scalars in two.
H_CONTACT = Boson("h_contact", False, 0, "", "contact")
CHI_CONTACT = Boson("chi_contact", False, 0, "", "contact")
PLUS_CONTACT = Boson("plus_contact", False, +1, "", "contact")
MINUS_CONTACT = Boson("minus_contact", False, -1, "", "contact")

_BOSON_VERTICES = (
    BosonVertex("vvv", (PHOTON, W_PLUS, W_MINUS), -Coupling("ww_photon", runs=True)),
    BosonVertex("loop", (PHOTON, W_PLUS, W_MINUS), -Coupling("loop_vertex")),
    BosonVertex("vvv", (Z, W_PLUS, W_MINUS), -Coupling("ww_z", runs=True)),
    BosonVertex("anomalous", (PHOTON, W_PLUS, W_MINUS), -Coupling("anomalous_photon")),
    BosonVertex("anomalous", (Z, W_PLUS, W_MINUS), -Coupling("anomalous_z")),
    BosonVertex("vvs", (W_PLUS, W_MINUS, HIGGS), Coupling("hww")),
    BosonVertex("vvs", (Z, Z, HIGGS), Coupling("hzz")),
    BosonVertex("sss", (HIGGS, HIGGS, HIGGS), Coupling("hhh")),
    BosonVertex("vvs", (PHOTON, W_PLUS, PHI_MINUS), Coupling("photon_w_phi")),
    BosonVertex("vvs", (PHOTON, W_MINUS, PHI_PLUS), Coupling("photon_w_phi")),
    BosonVertex("vvs", (Z, W_PLUS, PHI_MINUS), Coupling("z_w_phi")),
    BosonVertex("vvs", (Z, W_MINUS, PHI_PLUS), Coupling("z_w_phi")),
    BosonVertex("vss", (PHOTON, PHI_PLUS, PHI_MINUS), Coupling("ww_photon", runs=True)),
    BosonVertex("vss", (Z, PHI_PLUS, PHI_MINUS), Coupling("phi_phi_z", runs=True)),
    BosonVertex("vss", (W_PLUS, HIGGS, PHI_MINUS), Coupling("w_phi_h")),
    BosonVertex("vss", (W_MINUS, PHI_PLUS, HIGGS), Coupling("w_phi_h")),
    BosonVertex("vss", (W_PLUS, CHI, PHI_MINUS), Coupling("w_phi_chi")),
    BosonVertex("vss", (W_MINUS, CHI, PHI_PLUS), Coupling("w_phi_chi")),
    BosonVertex("vss", (Z, HIGGS, CHI), Coupling("z_h_chi")),
    BosonVertex("sss", (HIGGS, PHI_PLUS, PHI_MINUS), Coupling("h_goldstones")),
    BosonVertex("sss", (HIGGS, CHI, CHI), Coupling("h_goldstones")),
    BosonVertex("sss", (H_CONTACT, PHI_PLUS, PHI_MINUS), Coupling("contact")),
    BosonVertex("sss", (H_CONTACT, CHI, CHI), Coupling("contact")),
    BosonVertex("sss", (CHI_CONTACT, HIGGS, CHI), Coupling("contact")),
    BosonVertex("sss", (PLUS_CONTACT, HIGGS, PHI_MINUS), Coupling("contact")),
    BosonVertex("sss", (MINUS_CONTACT, HIGGS, PHI_PLUS), Coupling("contact")),
)


def _gauge(function: str, flavour: Flavour) -> Coupling:
    # Naming the first generation lets the generator see that the others couple alike.
    first = FLAVOURS[flavour.index - 2 * (flavour.generation - 1)]
    return Coupling(function, (Fermion(first),), runs=True)


def _by_mass(function: str, *fermions: Fermion) -> Coupling:
    return Coupling(function, fermions, needs_mass=True)


def _neutral_vertices(outgoing: Fermion, incoming: Fermion) -> Iterator[FermionVertex]:
    flavour = outgoing.flavour
    plain = Fermion(flavour)
    photon = None if flavour.is_neutrino else _gauge("photon", flavour)
    z_right = None if flavour.is_neutrino else _gauge("z_right", flavour)
    gluon = Coupling("gluon") if flavour.is_quark else None
    for boson, left, right in (
        (PHOTON, photon, photon),
        (Z, _gauge("z_left", flavour), z_right),
        (HIGGS, _by_mass("higgs", plain), _by_mass("higgs", plain)),
        (GLUON, gluon, gluon),
        (GLUON_SINGLET, gluon, gluon),
        (CHI, _by_mass("chi_left", outgoing, incoming), _by_mass("chi_right", outgoing, incoming)),
        (H_CONTACT, _by_mass("h_contact", plain), _by_mass("h_contact", plain)),
        (CHI_CONTACT, -_by_mass("chi_contact", plain), _by_mass("chi_contact", plain)),
    ):
        yield FermionVertex(boson, outgoing, incoming, left, right)


def _charged_vertices(outgoing: Fermion, incoming: Fermion) -> Iterator[FermionVertex]:
    raises = outgoing.flavour.is_up_type
    w, phi, contact = (
        (W_PLUS, PHI_PLUS, PLUS_CONTACT) if raises else (W_MINUS, PHI_MINUS, MINUS_CONTACT)
    )
    up, down = (outgoing, incoming) if raises else (incoming, outgoing)
    ckm = (up.flavour, down.flavour) if up.flavour.is_quark else ()
    yield FermionVertex(w, outgoing, incoming, Coupling("w", runs=True, ckm=ckm), None)
    for boson, left, right in (
        (phi, _by_mass("phi", outgoing), _by_mass("phi", incoming)),
        (
            contact,
            _by_mass("phi_contact", Fermion(outgoing.flavour)),
            _by_mass("phi_contact", Fermion(incoming.flavour)),
        ),
    ):
        signed = (left, -right) if raises else (-left, right)
        yield FermionVertex(boson, outgoing, incoming, *(replace(c, ckm=ckm) for c in signed))


def _meet_at_w(first: Flavour, second: Flavour, mixing: bool) -> bool:
    if mixing and first.is_quark and second.is_quark:
        return first.is_up_type != second.is_up_type
    return first == second.partner


def _fermion_vertices(mixing: bool) -> Iterator[FermionVertex]:
    fermions = (*(Fermion(flavour) for flavour in FLAVOURS), Fermion(TOP, decays=True))
    for outgoing in fermions:
        for incoming in fermions:
            if outgoing.flavour == incoming.flavour:
                yield from _neutral_vertices(outgoing, incoming)
            elif _meet_at_w(outgoing.flavour, incoming.flavour, mixing):
                yield from _charged_vertices(outgoing, incoming)


def _unless_vanishing(coupling: Coupling | None, massless: frozenset[Flavour]) -> Coupling | None:
    if coupling is None or not coupling.needs_mass:
        return coupling
    return None if all(f.flavour in massless for f in coupling.arguments) else coupling


@cache
def standard_model(
    massless: frozenset[Flavour],
    gauge: Gauge = "unitary",
    *,
    higgs: bool,
    gluons: bool,
    mixing: bool,
) -> Rules:
    """The rules of the chosen bosons, without the couplings that the massless flavours lack."""
    bosons = [PHOTON, Z, W_PLUS, W_MINUS]
    bosons += [HIGGS] if higgs else []
    bosons += [GLUON, GLUON_SINGLET] if gluons else []
    if gauge == "feynman":
        bosons += [CHI, PHI_PLUS, PHI_MINUS, H_CONTACT, CHI_CONTACT, PLUS_CONTACT, MINUS_CONTACT]
    pruned = (
        replace(
            vertex,
            left=_unless_vanishing(vertex.left, massless),
            right=_unless_vanishing(vertex.right, massless),
        )
        for vertex in _fermion_vertices(mixing)
        if vertex.boson in bosons
    )
    return Rules(
        tuple(bosons),
        tuple(vertex for vertex in pruned if vertex.left or vertex.right),
        tuple(vertex for vertex in _BOSON_VERTICES if set(vertex.bosons) <= set(bosons)),
        massless,
    )
