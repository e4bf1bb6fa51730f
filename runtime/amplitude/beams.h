#pragma once

#include "amplitude/kinematics.h"
#include "base/pack_math.h"

namespace caliburn {

/// Sets beams 1 and 2 on their mass shell, head on, with total light-cone components as given.
template <class Real>
CALIBURN_INLINE void set_beams(Momenta<Real>& momenta, const Real& plus, const Real& minus,
                               const Real& mass2) {
  const Real ratio = mass2 / (plus * minus);
  const Real large = 0.5 + sqrt(0.25 - ratio);
  const Real small = ratio / large;
  momenta[0] = {large * plus, small * minus, Complex<Real>{}};
  momenta[1] = {small * plus, large * minus, Complex<Real>{}};
}

}  // namespace caliburn
