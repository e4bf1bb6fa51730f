#pragma once

#include "base/complex.h"
#include "base/flavour.h"

namespace caliburn {

/// A flavour, or the top where it decays and so has a complex mass.
struct Fermion {
  constexpr Fermion(Flavour flavour, bool decays = false)  // NOLINT(google-explicit-constructor)
      : flavour(flavour), decays(decays) {}
  Flavour flavour;
  bool decays;
};

inline constexpr Fermion decaying_top{Flavour::t, true};

/// The masses and couplings that do not run. A coupling is its vertex's factor in the Lagrangian,
/// with D = d - i g T.W - i g' Y B and the doublet (phi+, (v + H + i chi) / sqrt2).
template <class Real>
struct Constants {
  using Number = Complex<Real>;

  ByFlavour<Real> masses;
  ByFlavour<Real> yukawa_masses;
  Number top_mass;
  Number w_mass2;
  Number z_mass2;
  Number higgs_mass2;
  Number w_mass;
  Number z_mass;
  Number sin2;
  Number inverse_v;
  Real e;
  Real root_two;
  Real gluon_coupling;
  Real photon_gauge;
  Ckm ckm_matrix;

  [[nodiscard]] CALIBURN_INLINE Number mass(Fermion f) const {
    return f.decays ? top_mass : Number{masses[f.flavour], Real{}};
  }

  [[nodiscard]] CALIBURN_INLINE Real ckm(Flavour up, Flavour down) const {
    return real(ckm_matrix(up, down));
  }
  [[nodiscard]] CALIBURN_INLINE Real gluon() const { return gluon_coupling; }
  [[nodiscard]] CALIBURN_INLINE Number higgs(Flavour f) const {
    return inverse_v * -yukawa_masses[f];
  }
  [[nodiscard]] CALIBURN_INLINE Number hww() const { return real(2) * w_mass2 * inverse_v; }
  [[nodiscard]] CALIBURN_INLINE Number hzz() const { return real(2) * z_mass2 * inverse_v; }
  [[nodiscard]] CALIBURN_INLINE Number hhh() const { return real(3) * h_goldstones(); }

  // The Feynman gauge. Its Goldstone couplings follow from the masses in the propagators.
  [[nodiscard]] CALIBURN_INLINE Number phi(Fermion f) const {
    return root_two * mass(f) * inverse_v;
  }
  [[nodiscard]] CALIBURN_INLINE Number chi_left(Fermion out, Fermion in) const {
    return -chi_right(in, out);
  }
  [[nodiscard]] CALIBURN_INLINE Number chi_right(Fermion out, Fermion in) const {
    const FlavourData& f = data_of(out.flavour);
    const Number right = real(-2 * f.charge_thirds) / 3.0 * sin2;
    return times_i((mass(in) * (real(f.twice_isospin) + right) - mass(out) * right) * inverse_v);
  }
  [[nodiscard]] CALIBURN_INLINE Number h_goldstones() const { return -higgs_mass2 * inverse_v; }
  [[nodiscard]] CALIBURN_INLINE Number w_phi_h() const { return w_mass * inverse_v; }
  [[nodiscard]] CALIBURN_INLINE Number w_phi_chi() const { return times_i(w_phi_h()); }
  [[nodiscard]] CALIBURN_INLINE Number z_h_chi() const { return times_i(z_mass * inverse_v); }
  [[nodiscard]] CALIBURN_INLINE Number photon_w_phi() const { return e * w_mass; }
  [[nodiscard]] CALIBURN_INLINE Number z_w_phi() const {
    return real(-2) * w_mass * z_mass * inverse_v * sin2;
  }

  // Where a Yukawa mass differs from the mass, gauge invariance needs four-point vertices of a
  // fermion pair and two scalars.
  [[nodiscard]] CALIBURN_INLINE Number contact() const { return inverse_v; }
  [[nodiscard]] CALIBURN_INLINE Number h_contact(Flavour f) const { return -excess(f); }
  [[nodiscard]] CALIBURN_INLINE Number phi_contact(Flavour f) const { return root_two * excess(f); }
  [[nodiscard]] CALIBURN_INLINE Number chi_contact(Flavour f) const {
    return times_i(real(data_of(f).twice_isospin) * excess(f));
  }

 private:
  CALIBURN_INLINE static Real real(double value) { return constant<Real>(value); }
  [[nodiscard]] CALIBURN_INLINE Number excess(Flavour f) const {
    return (yukawa_masses[f] - masses[f]) * inverse_v;
  }
};

}  // namespace caliburn
