#pragma once

#include <vector>

#include "montecarlo/plan.h"

namespace caliburn {

/// What a warm-up pass is to measure.
struct AdaptationGoal {
  /// A point counts with this power of its weight. 1 is the least noisy while the plan is still
  /// poor, 2 leads to the least variance, and 4 to a low maximum weight.
  int power = 1;
  /// Beyond this weight, only the square goes on growing, so that no single point takes over.
  double knee = 0;
  /// The channels in use, those that can best be spared first.
  std::vector<int> spare_order;
};

/// A point is shared among the channels in proportion to their weighted densities, so that a peak
/// found by one channel teaches them all.
struct AdaptationSums {
  struct Channel {
    double sum = 0;
    double sum_of_squares = 0;
    double moment_without = 0;      ///< The sum of the weights' powers if it alone were dropped.
    double moment_without_all = 0;  ///< Likewise, with those before it in the spare order.
  };
  std::vector<Channel> channels;
  double moment = 0;         ///< With all channels.
  std::vector<double> bins;  ///< By channel, variable and bin.

  AdaptationSums() = default;
  explicit AdaptationSums(const Plan& plan);
  void add(const AdaptationSums& other);

  static std::size_t first_bin(const Plan& plan, int channel, int variable) {
    return (static_cast<std::size_t>(channel) * plan.variables + variable) * (Grid::bins + 1);
  }
};

/// Moves the channel weights as Kleiss and Pittau do, and each grid's bins in the same way.
/// `used` are the weights that the pass sampled with.
void adapt(Plan& plan, const AdaptationGoal& goal, const AdaptationSums& sums,
           const std::vector<double>& used);

/// Kleiss and Pittau's max |W_i - W_j|, over the mean of the W_i.
double channel_spread(const AdaptationSums& sums, const std::vector<double>& used);

/// Drops the channels whose densities cost more time than they save variance, and returns the
/// order in which the others could be spared. `channel_cost` is one density's share of the time
/// of a point with no channels.
std::vector<int> drop_spare_channels(Plan& plan, const AdaptationGoal& goal,
                                     const AdaptationSums& sums, const std::vector<double>& used,
                                     double relative_variance, double channel_cost, bool may_drop);

}  // namespace caliburn
