#pragma once

#include <array>

#include "base/beam.h"
#include "collision/energy_loss_map.h"

namespace caliburn {

/// Shares a total energy loss y = 1 - x1 x2 between the two beams' photons. A resonance in s-hat is
/// a peak in y, but a hyperbola in x1 and x2, which a grid for each cannot follow.
///
/// The lower half of the numbers makes the positron's photon the softer one. That photon's energy
/// goes with the 16th power of a variable, which nearly cancels its structure function.
class LossSplit {
 public:
  LossSplit();

  struct Sample {
    PerBeam<Pack> y;  ///< For unresolved photons, the resolution.
    PerBeam<Mask> is_resolved;
    Pack jacobian;
  };
  [[nodiscard]] Sample sample(const EnergyLossMap::Sample& total, double resolution, Pack r) const;

  [[nodiscard]] Grid initial_grid() const;

 private:
  std::array<double, Grid::bins + 1> edges_{};  ///< From -1 to 1; the size is that variable.
};

}  // namespace caliburn
