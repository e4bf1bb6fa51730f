#pragma once

#include <span>
#include <vector>

#include "montecarlo/adaptation.h"
#include "montecarlo/channel_density.h"

namespace caliburn {

/// Gathers the sums of an adaptation pass, a batch of points at a time.
class AdaptationFiller {
 public:
  AdaptationFiller(const Plan& plan, const AdaptationGoal& goal);

  void add(std::span<const Pack> weights, std::span<const ChannelDensity> densities,
           const BatchValues& total_density);
  AdaptationSums finish();

 private:
  struct Channel {
    const BatchValues* density = nullptr;
    Pack sum;
    Pack sum_of_squares;
    Pack moment_without;
    Pack moment_without_all;
  };

  /// `counted` and `per_density` are those of each point, before the channels share them.
  void add_shares(const ChannelDensity& entry, std::span<const Pack> counted,
                  const BatchValues& per_density);
  /// What the moment of one pack would be without each channel.
  void add_moments(std::size_t pack, Pack moment, Pack total_density);

  const Plan& plan_;
  const AdaptationGoal& goal_;
  std::vector<Channel> channels_;
  std::vector<Pack> densities_after_;  ///< Of the channels after each one in the spare order.
  Pack sum_of_moments_{};
  AdaptationSums sums_;
};

}  // namespace caliburn
