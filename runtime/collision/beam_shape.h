#pragma once

#include <memory>
#include <vector>

#include "base/pack.h"
#include "montecarlo/plan.h"
#include "spec/physics_settings.h"

namespace caliburn {

/// How the energies of the colliding particles vary from one collision to the next, before ISR.
class BeamShape {
 public:
  BeamShape() = default;
  virtual ~BeamShape() = default;
  BeamShape(const BeamShape&) = delete;
  BeamShape& operator=(const BeamShape&) = delete;

  /// How many numbers sample() takes from grids, and how many plain uniform ones.
  [[nodiscard]] virtual int grid_variables() const { return 0; }
  [[nodiscard]] virtual int plain_variables() const { return 0; }
  [[nodiscard]] virtual std::vector<Grid> initial_grids() const { return {}; }

  struct Sample {
    PerBeam<Pack> factors;  ///< On the two energies.
    Pack weight;            ///< Its mean over uniform numbers is 1.
  };
  [[nodiscard]] virtual Sample sample(const Pack* from_grids, const Pack* plain) const = 0;
};

/// Those of the spectrum and of the Gaussian spread, as far as the beams have them.
std::vector<std::shared_ptr<const BeamShape>> beam_shapes(const PhysicsSettings& settings);

}  // namespace caliburn
