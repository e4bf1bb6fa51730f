#pragma once

#include <array>

#include "base/four_momentum.h"

namespace caliburn {

using Momentum = FourMomentum<double>;

/// A point in the laboratory frame, in GeV.
struct LabPoint {
  std::array<Momentum, 6> particles;  ///< 1 and 2 are the beams before they radiate.
  Momentum positron_photon;           ///< Zero if the beam radiated nothing.
  Momentum electron_photon;
  double sqrt_shat = 0;

  [[nodiscard]] const Momentum& particle(int number) const { return particles[number - 1]; }
  [[nodiscard]] const Momentum& harder_photon() const {
    return positron_photon.e >= electron_photon.e ? positron_photon : electron_photon;
  }
};

}  // namespace caliburn
