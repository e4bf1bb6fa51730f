#pragma once

#include "base/complex.h"

namespace caliburn {

/// A momentum as E + pz, E - pz and px + i py. Each component keeps its own relative precision,
/// which E and pz cannot give a forward particle.
template <class Real>
struct LightCone {
  Real plus;
  Real minus;
  Complex<Real> perp;

  CALIBURN_INLINE friend LightCone operator-(const LightCone& a, const LightCone& b) {
    return {a.plus - b.plus, a.minus - b.minus, a.perp - b.perp};
  }
};

}  // namespace caliburn
