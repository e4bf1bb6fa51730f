#pragma once

#include "amplitude/pair_currents.h"
#include "base/flavour.h"

namespace caliburn {

/// The propagators and gauge couplings of the bosons that one pair of legs can send out, at that
/// pair's invariant. Both ends of a boson line use them. The pair is neutral or charged, and the
/// "weak" members are those of its Z or its W.
template <class Real>
struct BosonLine {
  Real s;
  Complex<Real> weak_factor;         ///< 1 / (s - M^2)
  Complex<Real> weak_inverse_mass2;  ///< 1 / M^2
  Complex<Real> weak_coupling;       ///< g / cos(theta), or g / sqrt2
  // For a neutral pair:
  Real inverse_s;
  Real e;
  Complex<Real> sin2;
  Complex<Real> higgs_propagator;
  bool leading_colour = false;  ///< Leaves out the gluon's singlet part.
  // For a charged pair in the running schemes:
  Real g;
  Real top_loop;
  // Factors on the propagators, which select and correct diagrams:
  Real photon_scale;
  Real gluon_scale;
  Real weak_scale;
  Real higgs_scale;

  using Massless = VectorPropagator<Real>;
  using Unitary = VectorPropagator<Complex<Real>, Complex<Real>>;

  [[nodiscard]] CALIBURN_INLINE Massless massless() const { return {inverse_s * photon_scale, {}}; }
  [[nodiscard]] CALIBURN_INLINE Massless gluon() const { return {inverse_s * gluon_scale, {}}; }
  /// The colour-singlet part that turns a U(3) gluon into an SU(3) one.
  [[nodiscard]] CALIBURN_INLINE Massless singlet() const {
    return {inverse_s * gluon_scale * (leading_colour ? 0.0 : -1.0) / 3.0, {}};
  }
  [[nodiscard]] CALIBURN_INLINE Unitary unitary() const { return {weak(), weak_inverse_mass2}; }
  [[nodiscard]] CALIBURN_INLINE VectorPropagator<Complex<Real>> feynman() const {
    return {weak(), {}};
  }
  [[nodiscard]] CALIBURN_INLINE Complex<Real> goldstone() const { return -weak(); }
  [[nodiscard]] CALIBURN_INLINE Complex<Real> higgs() const {
    return higgs_propagator * higgs_scale;
  }
  [[nodiscard]] CALIBURN_INLINE One contact() const { return {}; }

  [[nodiscard]] CALIBURN_INLINE Real photon(Flavour f) const { return e * charge(f); }
  [[nodiscard]] CALIBURN_INLINE Complex<Real> z_left(Flavour f) const {
    const Real isospin = constant<Real>(0.5 * data_of(f).twice_isospin);
    if (is_neutrino(f)) return weak_coupling * isospin;
    return weak_coupling * (isospin - charge(f) * sin2);
  }
  [[nodiscard]] CALIBURN_INLINE Complex<Real> z_right(Flavour f) const {
    return weak_coupling * (-charge(f) * sin2);
  }
  [[nodiscard]] CALIBURN_INLINE Complex<Real> w() const { return weak_coupling; }
  [[nodiscard]] CALIBURN_INLINE Real ww_photon() const { return e; }
  [[nodiscard]] CALIBURN_INLINE Complex<Real> ww_z() const {
    return weak_coupling * (constant<Real>(1) - sin2);
  }
  [[nodiscard]] CALIBURN_INLINE Complex<Real> phi_phi_z() const { return -z_left(Flavour::e); }

 private:
  [[nodiscard]] CALIBURN_INLINE Complex<Real> weak() const { return weak_factor * weak_scale; }
  CALIBURN_INLINE static Real charge(Flavour f) {
    return constant<Real>(data_of(f).charge_thirds) / 3.0;
  }
};

}  // namespace caliburn
