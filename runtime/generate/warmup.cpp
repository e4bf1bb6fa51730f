#include "generate/warmup.h"

#include <algorithm>
#include <cmath>

#include "base/messages.h"

namespace caliburn {
namespace {

// These were tuned for the least time to 0.1% over all final states.
constexpr int least_passes = 5;
/// Of the points that the estimate and the events will take.
constexpr double share_of_work = 0.25;
/// With this many effective points in a pass, its squared weights are more than noise.
constexpr double reliable_points = 1000;
/// A plan that has seen n points for each channel wastes about this many over n of all later ones.
constexpr double points_to_learn = 2000;
/// About twice the maximum weight of a good plan.
constexpr double knee_over_mean = 6;
/// Events mind rarer corners than a cross section does. A pass needs this many effective points for
/// each channel of the process to tell which channels have none of their own.
constexpr double points_to_spare_a_channel = 450;
/// Passes grow by this, or double while they find next to nothing.
constexpr double pass_growth = 1.3;
/// A pass may have missed the rare large weights, so it cannot lower the variance by more.
constexpr double variance_memory = 0.7;

/// The inverse of a typical unweighting efficiency.
constexpr double points_per_event = 5;
/// Half a minute of one core; beyond it, grids of 64 bins gain no more.
constexpr std::uint64_t most_points = 20'000'000;
/// After this many points in a row without a weight, there is taken to be nothing to integrate.
constexpr std::uint64_t most_points_in_vain = 4'000'000;

/// One density's time over that of a point without any. As `bench` shows, a density takes as long
/// as 400 operations of me2, and sampling a point as long as 4000.
double channel_cost(const Setup& setup) { return 400 / (setup.flops() + 4000); }

}  // namespace

double warmup_budget(const IntegrationSettings& settings, double expected_points, double events,
                     int channels) {
  const double work = expected_points + points_per_event * events;
  const double best = std::sqrt(points_to_learn * channels * work);
  return std::max(std::min({share_of_work * work, best, static_cast<double>(most_points)}),
                  static_cast<double>(settings.warmup_points));
}

Adaptation::Adaptation(const Setup& setup, int member, Warmup& warmup)
    : setup_(setup), warmup_(warmup) {
  pass_.sampling.member = member;
  const Plan& plan = warmup.plan = setup.initial_plan();
  for (int channel = 0; channel < plan.channels(); ++channel) {
    if (plan.weights[channel] > 0) pass_.goal.spare_order.push_back(channel);
  }
  pass_points_ = std::max(4096.0, 128.0 * plan.channels_in_use());
}

void Adaptation::run_pass(WorkerPool& workers,
                          const std::function<void(const Estimate&)>& observe) {
  Plan& plan = pass_.sampling.plan = warmup_.plan;
  // Each channel gets 64 points of a block or more, on average.
  const int block_points = 1024 * std::max(2, (plan.channels_in_use() + 15) / 16);
  const auto blocks = static_cast<std::uint64_t>(std::max(2.0, pass_points_ / block_points));
  pass_.sampling.allocation = Allocation(plan, block_points);
  Estimate estimate;
  AdaptationSums sums(plan);
  workers.run(pass_, 0, blocks, [&](const WarmupBlock& block) {
    estimate.add(block.sums);
    sums.add(block.adaptation);
    observe(estimate);
    return true;
  });
  warmup_.points += estimate.points;
  points_in_vain_ = estimate.passed > 0 ? 0 : points_in_vain_ + estimate.points;
  if (points_in_vain_ > most_points_in_vain) {
    refuse_as_empty(
        "none of {} points has a non-zero weight: the cuts leave no phase space, or too little to "
        "find, or the beams' polarisations forbid the process",
        points_in_vain_);
  }

  const double variance = estimate.relative_variance();
  const double effective_points = static_cast<double>(estimate.points) / (1 + variance);
  const std::vector<double>& used = pass_.sampling.allocation.weights;
  const bool unweights = setup_.settings.events.are_wanted() && !setup_.settings.events.weighted;
  AdaptationGoal& goal = pass_.goal;
  const auto passes = static_cast<int>(++pass_.sampling.pass_number);
  warmup_.channel_spreads.push_back(channel_spread(sums, used));
  adapt(plan, goal, sums, used);
  const double points_to_drop =
      unweights ? points_to_spare_a_channel * static_cast<double>(setup_.channels.size())
                : 1.5 * reliable_points;
  goal.spare_order =
      drop_spare_channels(plan, goal, sums, used, variance, channel_cost(setup_),
                          goal.power > (unweights ? 2 : 1) && effective_points > points_to_drop);
  const bool is_reliable = passes >= 2 && effective_points > reliable_points && variance < 10;
  const bool aims_at_events = unweights && effective_points > 5 * reliable_points;
  goal.power = !is_reliable ? 1 : aims_at_events ? 4 : 2;
  goal.knee = knee_over_mean * estimate.value();

  warmup_.plan = std::move(plan);
  warmup_.sigma_pb = estimate.value();
  warmup_.variance = std::max(variance, variance_memory * last_variance_);
  last_variance_ = variance;
  is_settled_ = estimate.passed > 0 &&
                (effective_points > 2 * reliable_points || warmup_.points > most_points) &&
                passes >= std::max(least_passes, setup_.settings.integration.warmup_iterations);
  pass_points_ = std::min(pass_points_ * (effective_points < 100 ? 2 : pass_growth), 1e6);
}

}  // namespace caliburn
