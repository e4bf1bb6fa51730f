#pragma once

#include <array>
#include <span>
#include <vector>

#include "amplitude/kinematics.h"
#include "collision/steps.h"
#include "montecarlo/channel_density.h"

namespace caliburn {

class PhaseSpace;
struct Plan;

/// One step's share of a density.
struct StepDensity {
  Pack density;
  IndexPack bin;
  bool known = false;
};

/// Channels share most steps, so each is evaluated once, when a channel in use first needs it.
template <class Step>
struct Factor : StepDensity {
  explicit Factor(const Step& step) : step(step) {}
  const Step& step;
};

/// Adds up the densities of the channels, with their weights and grids, with respect to the
/// four-body phase space of the Particle Data Group times (2 pi)^4.
class DensitySum {
 public:
  DensitySum(const PhaseSpace& phase_space, int distinct_channels)
      : phase_space_(phase_space), distinct_channels_(distinct_channels) {}

  /// The plan may hold the process's channels several times over, each time with its own grids.
  void set_plan(const Plan& plan, std::span<const double> weights);

  /// `shared_bins` are those of the variables that all channels have in common.
  void start(const Kinematics<Pack>& point, std::span<const IndexPack> shared_bins);

  [[nodiscard]] bool uses(int channel) const { return used_[channel] != 0; }
  void add(int channel, Factor<MassStep>& first_mass, Factor<MassStep>& second_mass,
           Factor<SplitStep>& first_split, Factor<SplitStep>& second_split,
           Factor<SplitStep>& third_split);

  [[nodiscard]] Pack total() const { return total_; }
  [[nodiscard]] std::span<const ChannelDensity> channels() const {
    return std::span(channels_).first(channels_added_);
  }

 private:
  void evaluate(Factor<MassStep>& factor) const;
  void evaluate(Factor<SplitStep>& factor) const;

  const PhaseSpace& phase_space_;
  int distinct_channels_;
  std::vector<char> used_;
  const Plan* plan_ = nullptr;
  const Kinematics<Pack>* point_ = nullptr;
  std::span<const double> weights_;
  std::span<const IndexPack> shared_bins_;
  Pack sqrt_s_{};
  Pack total_{};
  std::vector<ChannelDensity> channels_;
  std::size_t channels_added_ = 0;
};

}  // namespace caliburn
