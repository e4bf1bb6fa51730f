#pragma once

#include <array>

#include "amplitude/kinematics.h"
#include "collision/steps.h"

namespace caliburn {

class PhaseSpace;
struct Radiation;

/// The uniform numbers of one pack of points.
struct ChannelVariables {
  std::array<Pack, steps_per_channel> mapped;  ///< One for each step, in order.
  std::array<Pack, splits_per_channel> azimuths;
};

/// Builds momenta in the centre-of-mass frame, one step of a channel at a time. It works on
/// light-cone components and never boosts, so forward particles keep all their digits.
class Sampler {
 public:
  explicit Sampler(const PhaseSpace& phase_space);

  void sample(const ChannelSteps& channel, const Radiation& radiation,
              const ChannelVariables& variables, bool follows_cuts);

  [[nodiscard]] Momenta<Pack> momenta() const;
  /// The lanes with room for the final state; the others hold nonsense.
  [[nodiscard]] Mask valid() const { return valid_; }
  [[nodiscard]] Pack invariant(Legs set) const { return invariants_[canonical(set)]; }
  [[nodiscard]] Pack energy_over_others(int beam) const {
    return beam == 1 ? energy_ratio_ : 1 / energy_ratio_;
  }

 private:
  void step(const MassStep& step);
  void step(const SplitStep& step);

  const PhaseSpace& phase_space_;
  const ChannelVariables* variables_ = nullptr;
  int steps_done_ = 0;
  bool follows_cuts_ = false;
  Pack sqrt_s_{};
  Pack energy_ratio_{};
  Mask valid_{};
  std::array<Pack, all_legs> invariants_{};
  std::array<LightCone<Pack>, all_legs> momenta_{};
};

}  // namespace caliburn
