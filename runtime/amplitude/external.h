#pragma once

#include "amplitude/currents.h"
#include "base/sparse.h"

namespace caliburn {

/// An external leg's Kogut-Soper spinors, divided by sqrt(p+):
///   mostly right-handed: R = (1, slope),       L = (flip, 0)
///   mostly left-handed:  L = (-slope*, 1),     R = (0, flip)
template <class Real>
struct Spinors {
  Complex<Real> slope;           ///< (px + i py) / p+
  Complex<Real> opposite_slope;  ///< -slope*
  Real flip;                     ///< mass / p+, negative for an outgoing leg
  Real mass;
  WeylValue<Real> single_left;  ///< The halves of the one state that Spin::single stands for.
  WeylValue<Real> single_right;

  /// That state, as a sum of the mostly left-handed and the mostly right-handed one.
  CALIBURN_INLINE void set_single(const Complex<Real>& of_left, const Complex<Real>& of_right) {
    single_left = {of_left * opposite_slope + of_right * flip, of_left};
    single_right = {of_right, of_right * slope + of_left * flip};
  }
};

/// A massless leg is taken one chirality at a time. A massive one has both spin states, or a single
/// one that may differ from lane to lane.
enum class Spin { left, right, both, single };

constexpr Spin massive(int number, Legs single_spin) {
  return holds(single_spin, number) ? Spin::single : Spin::both;
}

template <class Real, int number, Spin spin>
struct External {
  static constexpr States states{spin == Spin::both ? legs(number) : 0,
                                 spin == Spin::right ? legs(number) : 0};
  const Spinors<Real>& spinors;
};

/// One chiral half of a leg's spinor, in its state 0 or 1.
template <Chirality half, Spin spin, int state, class Real>
CALIBURN_INLINE auto half_of(const Spinors<Real>& leg) {
  constexpr bool mostly_right = spin == Spin::right || state == 1;
  if constexpr (spin == Spin::single) {
    return half == Chirality::left ? leg.single_left : leg.single_right;
  } else if constexpr (mostly_right && half == Chirality::right) {
    return TwoSpinor<One, Complex<Real>>{{}, leg.slope};
  } else if constexpr (!mostly_right && half == Chirality::left) {
    return TwoSpinor<Complex<Real>, One>{leg.opposite_slope, {}};
  } else if constexpr (spin != Spin::both) {
    return TwoSpinor<Zero>{};
  } else if constexpr (mostly_right) {
    return TwoSpinor<Real, Zero>{leg.flip, {}};
  } else {
    return TwoSpinor<Zero, Real>{{}, leg.flip};
  }
}

}  // namespace caliburn
