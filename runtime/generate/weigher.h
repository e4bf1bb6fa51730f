#pragma once

#include "amplitude/hard_process.h"
#include "collision/densities.h"
#include "generate/candidate.h"
#include "generate/setup.h"
#include "generate/stage_clock.h"

namespace caliburn {

/// Densities -> couplings -> me2 -> weight.
class Weigher {
 public:
  Weigher(const Setup& setup, StageClock& clock);

  void set_plan(const Plan& plan, std::span<const double> channel_weights) {
    densities_.set_plan(plan, channel_weights);
  }

  struct Weights {
    Pack values;  ///< In pb; 0 in the lanes from `count` on.
    Pack me2;
    int rescued;
  };
  /// Throws if a weight is not finite.
  Weights weigh(const Candidate& candidate, int count, const Arithmetic& arithmetic);

  /// Of the last points weighed.
  [[nodiscard]] const DensitySum& densities() const { return densities_; }
  [[nodiscard]] std::span<const IndexPack> shared_bins() const {
    return std::span(shared_bins_).first(setup_.initial_state.grid_variables());
  }

  const Amplitudes<Pack>& amplitudes() { return hard_.matrix_element().amplitudes(); }
  const Kinematics<Pack>& kinematics() { return hard_.matrix_element().kinematics(); }

 private:
  const Setup& setup_;
  StageClock& clock_;
  HardProcess hard_;
  DensitySum densities_;
  std::array<IndexPack, Radiation::most_grid_variables> shared_bins_{};
};

}  // namespace caliburn
