#pragma once

#include <optional>
#include <random>

#include "analysis/lab_point.h"
#include "input/final_state.h"
#include "spec/description.h"
#include "spec/physics_settings.h"

namespace caliburn {

/// A limit of phase space in which massless charged fermions make the cross section infinite.
struct SingularLimit {
  enum class Kind {
    collinear_pair,  ///< A photon splits into `first` and `second`, which fly together.
    soft_pair,       ///< Both of them have no energy.
    forward,         ///< The final particle `second` goes on along the beam `first`.
  };
  Kind kind;
  int first;
  int second;
};

/// Draws events that lie exactly in a singular limit, covering all of it with no care for weights.
class SingularEvents {
 public:
  SingularEvents(const ProcessDescription& process, const PhysicsSettings& settings,
                 SingularLimit limit)
      : process_(process), settings_(settings), limit_(limit) {}

  /// Nothing if this draw left too little energy.
  std::optional<LabPoint> draw();

 private:
  double uniform();
  Momentum lightlike(double energy, double cos_theta);
  Momentum any_direction(double energy);
  Momentum radiate(LabPoint& event);
  Momentum emit(Momentum& parent, double mass, double least_remainder, bool remainder_is_fixed);
  bool share_out(Momentum total, Legs particles, LabPoint& event);
  [[nodiscard]] double mass_of(Legs set) const { return rest_mass(set, process_, settings_.model); }

  const ProcessDescription& process_;
  const PhysicsSettings& settings_;
  SingularLimit limit_;
  std::mt19937_64 engine_;  ///< With its default seed, so that the verdict is repeatable.
};

}  // namespace caliburn
