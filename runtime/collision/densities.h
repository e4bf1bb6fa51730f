#pragma once

#include <array>
#include <span>
#include <vector>

#include "amplitude/kinematics.h"
#include "collision/initial_state.h"
#include "collision/step_maps.h"
#include "montecarlo/channel_density.h"
#include "montecarlo/plan.h"

namespace caliburn {

/// Adds up the densities of the channels, with their weights and grids, with respect to the
/// four-body phase space of the Particle Data Group times (2 pi)^4. It takes a batch of points.
class DensitySum {
 public:
  DensitySum(const PhaseSpace& phase_space, std::span<const ChannelSteps* const> channels)
      : phase_space_(phase_space), channel_steps_(channels) {}

  /// The plan may hold the process's channels several times over, each time with its own grids.
  void set_plan(const Plan& plan, std::span<const double> weights);

  void set_point(int pack, const Kinematics<Pack>& point, const Radiation& radiation);
  /// For so many packs from the first on.
  void evaluate(int packs);

  [[nodiscard]] const BatchValues& total() const { return total_; }
  [[nodiscard]] std::span<const ChannelDensity> channels() const { return channels_; }

 private:
  /// One step's share of a density. Channels have most steps in common.
  struct Factor {
    BatchValues density;
    BatchBins bins;

    void set(int pack, Inverse inverse);
  };
  template <class Step>
  struct StepFactor : Factor {
    const Step* step;
  };
  struct SharedVariable {
    BatchBins bins;         ///< With Grid::unused_bin,
    BatchBins bins_or_0;    ///< and without.
    BatchValues is_unused;  ///< 1 or 0.
  };
  /// The invariants of one pack.
  struct Invariants {
    const DensitySum& sum;
    int pack;

    [[nodiscard]] Pack invariant(Legs set) const { return sum.invariants_[canonical(set)][pack]; }
    [[nodiscard]] Pack energy_over_others(int beam) const {
      return sum.energy_ratios_[beam - 1][pack];
    }
  };

  void evaluate(StepFactor<MassStep>& factor) const;
  void evaluate_exchange(StepFactor<SplitStep>& factor) const;
  void evaluate_decay(StepFactor<SplitStep>& factor) const;
  void evaluate(ChannelDensity& entry, std::span<const Factor* const, steps_per_channel> factors);

  const PhaseSpace& phase_space_;
  std::span<const ChannelSteps* const> channel_steps_;
  const Plan* plan_ = nullptr;
  std::span<const double> weights_;
  std::vector<StepFactor<MassStep>> masses_;
  std::vector<StepFactor<SplitStep>> splits_;  ///< Those of one parent and product are adjacent.
  std::vector<SharedVariable> shared_;
  std::vector<ChannelDensity> channels_;
  std::vector<std::array<const Factor*, steps_per_channel>> factors_;  ///< Of each of those.

  int packs_ = 0;
  std::array<BatchValues, all_legs> invariants_{};
  std::array<std::array<BatchValues, 4>, 2> components_{};  ///< p+ and p- of the final particles.
  std::array<BatchValues, 2> energy_ratios_{};              ///< Each beam's over the other's.
  BatchValues sqrt_s_{};
  std::array<BatchValues, 16> chosen_masses_{};  ///< By the final legs of a MassStep::after.
  std::vector<Legs> chosen_pairs_;
  std::array<TwoBody, packs_in_a_batch> two_bodies_{};  ///< Of the split at hand.
  BatchValues total_{};
};

}  // namespace caliburn
