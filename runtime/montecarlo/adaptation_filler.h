#pragma once

#include <span>
#include <vector>

#include "montecarlo/adaptation.h"
#include "montecarlo/channel_density.h"

namespace caliburn {

/// Gathers the sums of an adaptation pass, a pack of points at a time.
class AdaptationFiller {
 public:
  AdaptationFiller(const Plan& plan, const AdaptationGoal& goal);

  void add(Pack weights, std::span<const ChannelDensity> densities, Pack total_density,
           std::span<const IndexPack> shared_bins);
  AdaptationSums finish();

 private:
  struct Channel {
    Pack density;
    Pack density_after;  ///< Of the channels after it in the spare order.
    Pack sum;
    Pack sum_of_squares;
    Pack moment_without;
    Pack moment_without_all;
  };

  const Plan& plan_;
  const AdaptationGoal& goal_;
  std::vector<Channel> channels_;
  AdaptationSums sums_;
};

}  // namespace caliburn
