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
};

/// A massive leg has both spin states. A massless one is taken one chirality at a time.
enum class Spin { left, right, both };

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
  if constexpr (mostly_right && half == Chirality::right) {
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
