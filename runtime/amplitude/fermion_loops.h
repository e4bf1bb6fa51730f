#pragma once

#include "spec/physics_settings.h"

namespace caliburn {

/// The running couplings and top self-energies of the Modified Fermion-Loop scheme: appendix B of
/// Berends, Papadopoulos and Pittau, real parts, without the divergent constants.
/// Real is double or Wide.
template <class Real>
class FermionLoops {
 public:
  FermionLoops(const ModelSettings& model, double top_mass);

  [[nodiscard]] Real e2(const Real& s) const;
  [[nodiscard]] Real g2(const Real& s) const;
  [[nodiscard]] Real top_w(const Real& s) const;
  [[nodiscard]] Real top_z(const Real& s) const;

  /// g2 (1 - c2) - e2 at the Z mass, which the fitted top mass makes vanish.
  [[nodiscard]] Real mismatch() const;

 private:
  [[nodiscard]] Real top_log(const Real& s) const;

  Real pi_;
  Real alpha_zero_;
  Real a_;
  Real w2_;
  Real z2_;
  Real top2_;
  std::array<Real, 3> leptons2_;
  Real top_w_zero_;
  Real g2_offset_;
};

/// The top mass, for the loops only, with which they reproduce alpha(0).
double fit_top_mass(const ModelSettings& model);

/// Burkhardt and Pietrzyk's fit changes its coefficients here, right on the Z peak.
inline constexpr double last_hadronic_step = 91.2 * 91.2;

}  // namespace caliburn
