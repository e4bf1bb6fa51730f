#pragma once

#include "amplitude/light_cone.h"
#include "base/pack_math.h"

namespace caliburn {

/// A direction as the spinor (cos(theta/2), sin(theta/2) exp(i phi)). Close to either end of the
/// z axis one component is small, and has its own exponent.
struct Direction {
  Complex<Pack> up;
  Complex<Pack> down;

  /// The direction with the spinor (along, across) in a frame that has this one as its z axis.
  [[nodiscard]] CALIBURN_INLINE Direction turned(Pack along, const Complex<Pack>& across) const {
    return {along * up - across * conj(down), along * down + across * conj(up)};
  }
};

/// Where a vector points in the light-front rest frame of `parent`. Its energy and momentum there
/// come from invariants, since its minus component may be all cancellation.
CALIBURN_INLINE Direction direction_at_rest(const LightCone<Pack>& parent, Pack parent_mass,
                                            Pack plus, const Complex<Pack>& perp, Pack energy,
                                            Pack momentum) {
  const Pack fraction = plus / parent.plus;
  Complex<Pack> transverse = perp - fraction * parent.perp;
  const Pack z = fraction * parent_mass - energy;
  const Pack large = momentum + abs(z);
  const Pack scale = 1 / sqrt(large * large + norm(transverse));
  const Pack major = large * scale;
  Complex<Pack> minor = transverse * scale;
  const Mask backward = z < 0;
  return {{select(backward, minor.re, major), select(backward, -minor.im, Pack{})},
          {select(backward, major, minor.re), select(backward, Pack{}, minor.im)}};
}

}  // namespace caliburn
