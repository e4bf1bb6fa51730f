#pragma once

#include <algorithm>
#include <cmath>

#include "base/four_momentum.h"

namespace caliburn {

/// The largest pt that a shower may give to an electron or positron that comes from no resonance:
/// its momentum transfer from the like beam. At the event's scale, a forward one would be thrown
/// into the detector.
inline double scattered_beam_scale(const FourMomentum<double>& beam,
                                   const FourMomentum<double>& scattered, double event_scale) {
  // Below the electron's mass nothing radiates, and rounding takes over. Pythia ignores a 0.
  constexpr double least_scale = 5e-4;
  const double transfer = std::sqrt(std::max(0.0, -(beam - scattered).mass2()));
  return std::max(least_scale, std::min(transfer, event_scale));
}

}  // namespace caliburn
