#pragma once

#include <array>
#include <cmath>

#include "base/pack.h"
#include "montecarlo/plan.h"

namespace caliburn {

/// Maps a uniform number to the share y of the energy that radiation takes. The first grid bin
/// stands for all photons too soft to matter; they are unresolved and put at y = 0, which is what
/// lets the scale be chosen after the event. The rest is linear in y^(1/8), bin by bin, with
/// narrower bins where the photon returns the collision to the Z.
class EnergyLossMap {
 public:
  /// `z_return` and `z_width` are in units of y. A cross section that grows as 1 / s-hat gets bins
  /// in ln(1 - y) too.
  EnergyLossMap(double greatest, double z_return, double z_width, bool grows_at_low_energy);

  struct Sample {
    Pack y;  ///< For unresolved photons, the resolution.
    Pack jacobian;
    IndexPack bin;
  };
  [[nodiscard]] Sample sample(Pack r) const;

  [[nodiscard]] double resolution() const { return std::pow(edges_[1], 8); }

  /// Moves a sample so that the narrow bins still meet the Z when the beams have only this share
  /// of the nominal s. A hard photon then leaves the same s-hat as before.
  [[nodiscard]] Sample at_reduced_s(const Sample& nominal, Pack share) const;

  /// The grid that follows y^(beta/2 - 1).
  [[nodiscard]] Grid initial_grid(double beta) const;

 private:
  std::array<double, Grid::bins + 1> edges_{};
  double hard_from_ = 0;  ///< Where the narrow bins start; 0 without them.
};

}  // namespace caliburn
