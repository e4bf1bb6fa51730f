#pragma once

#include <array>

#include "collision/beam_shape.h"

namespace caliburn {

/// A CIRCE2 histogram. The first variable gives the positron's energy, and the second the
/// electron's given that. Most bins of their grids are quantiles. Those of the far tail have fixed
/// energies instead, and crowd where one beam's loss alone returns the collision to the Z.
class HistogramShape final : public BeamShape {
 public:
  explicit HistogramShape(const PhysicsSettings& settings);

  [[nodiscard]] int grid_variables() const override { return 2; }
  [[nodiscard]] std::vector<Grid> initial_grids() const override;
  [[nodiscard]] Sample sample(const Pack* from_grids, const Pack* plain) const override;

  /// A point on an axis.
  struct Place {
    std::size_t interval;
    double position;  ///< From 0 to 1.
  };

 private:
  static constexpr int far_bins = 24;

  std::shared_ptr<const Spectrum> spectrum_;
  PerBeam<std::array<Place, far_bins + 1>> far_edges_{};
  PerBeam<std::array<double, Grid::bins>> shares_{};
};

}  // namespace caliburn
