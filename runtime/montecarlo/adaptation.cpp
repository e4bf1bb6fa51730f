#include "montecarlo/adaptation.h"

#include <algorithm>
#include <cmath>
#include <numeric>

namespace caliburn {
namespace {

/// A measured ratio is trusted as far as its effective points outnumber these.
constexpr double prior_points = 4;
/// No part of a variable's range is ever given up.
constexpr double least_bin_share = 2e-3 / Grid::bins;
/// With this many effective points of its own, a bin leans on its neighbours by half.
constexpr double self_reliant_points = 40;

/// The root of that power would be the whole way for a single channel. Overlapping channels
/// respond less, so a step goes a little further.
double root(double ratio, int power) { return power == 1 ? ratio : std::pow(ratio, 1.25 / power); }

/// The factor on a probability, from the share of the sums that it gathered.
double correction(double gathered, double probability, double points, int power) {
  const double ratio = (gathered * points + prior_points) / (probability * points + prior_points);
  return root(ratio, power);
}

using Shares = std::array<double, Grid::bins>;

/// Evens out the noise that bins with few points gather, pass after pass. The first bin may be
/// unlike all others.
Shares without_ripples(const Shares& shares, double points) {
  Shares even = shares;
  for (int bin = 2; bin < Grid::bins - 1; ++bin) {
    const double pull = 0.5 / (1 + points * shares[bin] / 10);
    even[bin] *= std::pow(std::sqrt(shares[bin - 1] * shares[bin + 1]) / shares[bin], pull);
  }
  return even;
}

Grid adapted(const Grid& grid, std::span<const double> sums, double points, int power) {
  const double total = std::accumulate(sums.begin(), sums.end() - 1, 0.0);
  if (!(total > 0)) return grid;
  points *= total / (total + sums[Grid::unused_bin]);
  Shares shares{};
  for (int bin = 0; bin < Grid::bins; ++bin) {
    // A bin with few points leans on its neighbours. With equal weights for them, ripples would
    // grow.
    const double lean = 1 / (1 + points * grid.share(bin) / self_reliant_points);
    double gathered = sums[bin];
    double probability = grid.share(bin);
    for (const int step : {-2, -1, 1, 2}) {
      if (bin + step < 0 || bin + step >= Grid::bins) continue;
      const double weight = (std::abs(step) == 1 ? 2 * lean : lean * lean) / 3 *
                            std::min(1.0, grid.share(bin) / grid.share(bin + step));
      gathered += weight * sums[bin + step];
      probability += weight * grid.share(bin + step);
    }
    shares[bin] =
        std::max(least_bin_share,
                 grid.share(bin) * correction(gathered / total, probability, points, power));
  }
  return Grid(without_ripples(shares, points));
}

void normalise(std::vector<double>& weights) {
  const double total = std::accumulate(weights.begin(), weights.end(), 0.0);
  for (double& weight : weights) weight /= total;
}

double total_of(const AdaptationSums& sums) {
  double total = 0;
  for (const AdaptationSums::Channel& channel : sums.channels) total += channel.sum;
  return total;
}

}  // namespace

AdaptationSums::AdaptationSums(const Plan& plan)
    : channels(plan.channels()), bins(first_bin(plan, plan.channels(), 0)) {}

void AdaptationSums::add(const AdaptationSums& other) {
  for (std::size_t index = 0; index < channels.size(); ++index) {
    const Channel& more = other.channels[index];
    channels[index].sum += more.sum;
    channels[index].sum_of_squares += more.sum_of_squares;
    channels[index].moment_without += more.moment_without;
    channels[index].moment_without_all += more.moment_without_all;
  }
  moment += other.moment;
  std::ranges::transform(bins, other.bins, bins.begin(), std::plus{});
}

void adapt(Plan& plan, const AdaptationGoal& goal, const AdaptationSums& sums,
           const std::vector<double>& used) {
  const double total = total_of(sums);
  if (!(total > 0)) return;
  for (int channel = 0; channel < plan.channels(); ++channel) {
    if (plan.weights[channel] == 0 || used[channel] == 0) continue;
    const AdaptationSums::Channel& found = sums.channels[channel];
    const double ratio = found.sum / total / used[channel];
    // One outlier must not starve the other channels.
    plan.weights[channel] = used[channel] * std::max(0.2, root(ratio, goal.power));
    if (!(found.sum_of_squares > 0)) continue;
    const double points = found.sum * found.sum / found.sum_of_squares;
    for (int variable = 0; variable < plan.variables; ++variable) {
      Grid& grid = plan.grids_of(channel)[variable];
      const auto bins = std::span(sums.bins).subspan(
          AdaptationSums::first_bin(plan, channel, variable), Grid::bins + 1);
      grid = adapted(grid, bins, points, goal.power);
    }
  }
  normalise(plan.weights);
}

double channel_spread(const AdaptationSums& sums, const std::vector<double>& used) {
  const double total = total_of(sums);
  if (!(total > 0)) return 0;
  std::vector<double> slopes;
  for (std::size_t channel = 0; channel < used.size(); ++channel) {
    if (used[channel] > 0) slopes.push_back(sums.channels[channel].sum / used[channel] / total);
  }
  const auto [least, greatest] = std::ranges::minmax(slopes);
  return greatest - least;
}

std::vector<int> drop_spare_channels(Plan& plan, const AdaptationGoal& goal,
                                     const AdaptationSums& sums, const std::vector<double>& used,
                                     double relative_variance, double channel_cost, bool may_drop) {
  std::vector<int> order = goal.spare_order;
  if (!(sums.moment > 0)) return order;
  // The points that a result takes go with the variance, and those for events with the maximum
  // weight, which in runs of all final states follows the fourth moment.
  const auto points_with = [&](double moment, double weight_kept) {
    if (goal.power > 2) return weight_kept * moment / sums.moment;
    return (1 + relative_variance) * weight_kept * moment / sums.moment - 1;
  };
  const int in_use = static_cast<int>(order.size());
  double best_time = (goal.power > 2 ? 1 : relative_variance) * (1 + channel_cost * in_use);
  int best_count = 0;
  double weight_kept = 1;
  for (int count = 1; may_drop && count < in_use; ++count) {
    weight_kept -= used[order[count - 1]];
    const double points =
        points_with(sums.channels[order[count - 1]].moment_without_all, weight_kept);
    const double time = points * (1 + channel_cost * (in_use - count));
    if (time < best_time) {
      best_time = time;
      best_count = count;
    }
  }
  for (int rank = 0; rank < best_count; ++rank) plan.weights[order[rank]] = 0;
  normalise(plan.weights);
  order.erase(order.begin(), order.begin() + best_count);
  std::ranges::stable_sort(order, {}, [&](int channel) {
    return points_with(sums.channels[channel].moment_without, 1 - used[channel]);
  });
  return order;
}

}  // namespace caliburn
