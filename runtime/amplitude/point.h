#pragma once

// All that generated amplitude code needs.

#include "amplitude/absorption.h"
#include "amplitude/boson_vertices.h"
#include "amplitude/contraction.h"
#include "amplitude/fields.h"
#include "amplitude/kinematics.h"
#include "amplitude/model.h"
#include "amplitude/pair_currents.h"
#include "amplitude/propagation.h"
#include "spec/description.h"

namespace caliburn {

/// Numbers the 15 pairs of legs.
constexpr int pair_index(Legs pair) {
  const int low = first_of(pair) - 1;
  const int high = first_of(pair & (pair - 1)) - 1;
  return high * (high - 1) / 2 + low;
}

/// A phase-space point, or a pack of them, with its spinors and couplings.
template <class Real>
struct Point {
  Kinematics<Real> kinematics;
  std::array<Spinors<Real>, 6> spinors;
  std::array<BosonLine<Real>, 15> lines;
  std::array<Real, all_legs> fermion_scales;  ///< By canonical legs.

  /// The factor on a propagator, which is 1 unless diagrams are selected or corrected.
  Real& scale_of(const Propagator& line) {
    if (line.particle == Particle::fermion) return fermion_scales[canonical(line.legs)];
    BosonLine<Real>& boson = lines[pair_index(line.legs)];
    return line.particle == Particle::photon  ? boson.photon_scale
           : line.particle == Particle::gluon ? boson.gluon_scale
           : line.particle == Particle::higgs ? boson.higgs_scale
                                              : boson.weak_scale;
  }

  template <int number, Spin spin>
  [[nodiscard]] CALIBURN_INLINE External<Real, number, spin> external() const {
    return {spinors[number - 1]};
  }

  template <int... numbers>
  [[nodiscard]] CALIBURN_INLINE const BosonLine<Real>& line() const {
    constexpr int index = pair_index(legs(numbers...));
    return lines[index];
  }

  template <int... numbers>
  [[nodiscard]] CALIBURN_INLINE LightCone<Real> momentum() const {
    return kinematics.template incoming<legs(numbers...)>();
  }

  template <int... numbers>
  [[nodiscard]] CALIBURN_INLINE auto propagator(const Real& mass) const {
    return fermion_propagator(
        momentum<numbers...>(), mass,
        reciprocal(mass * mass - invariant<numbers...>()) * scale<numbers...>());
  }

  /// For the top where it decays.
  template <int... numbers>
  [[nodiscard]] CALIBURN_INLINE auto propagator(const Complex<Real>& mass) const {
    return fermion_propagator(momentum<numbers...>(), mass,
                              inverse(mass * mass - invariant<numbers...>()) * scale<numbers...>());
  }

 private:
  template <int... numbers>
  [[nodiscard]] CALIBURN_INLINE const Real& scale() const {
    return fermion_scales[canonical(legs(numbers...))];
  }

  template <int... numbers>
  [[nodiscard]] CALIBURN_INLINE const Real& invariant() const {
    return kinematics.invariant(legs(numbers...));
  }
};

}  // namespace caliburn
