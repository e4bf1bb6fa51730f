#include "generate/warmup.h"

#include <algorithm>
#include <cmath>

#include "base/errors.h"
#include "generate/setup.h"

namespace caliburn {
namespace {

constexpr int least_passes = 5;
/// Of the points that the estimate and the events will take.
constexpr double share_of_work = 0.25;
/// With this many effective points in a pass, its squared weights are more than noise.
constexpr double reliable_points = 1000;
constexpr std::uint64_t most_points = 20'000'000;
/// After this many points in a row without a weight, there is taken to be nothing to integrate.
constexpr std::uint64_t most_points_in_vain = 4'000'000;

/// One density's time over that of a point without any, from operation counts.
double channel_cost(const Setup& setup) {
  const ProcessDescription& process = setup.process.description;
  const int flops =
      setup.settings.model.higgs ? process.flops_with_higgs : process.flops_without_higgs;
  return 1200 / (flops + 6000.0);
}

std::vector<int> channels_in_use(const Plan& plan) {
  std::vector<int> channels;
  for (int channel = 0; channel < plan.channels(); ++channel) {
    if (plan.weights[channel] > 0) channels.push_back(channel);
  }
  return channels;
}

}  // namespace

double expected_points(const IntegrationSettings& integration, double relative_variance) {
  if (integration.points > 0) return static_cast<double>(integration.points);
  // Sobol points help a smooth integrand, and do nothing for rare large weights.
  const double gain = integration.quasi_random ? 1 + 2.5 / (1 + relative_variance) : 1;
  const double needed = relative_variance / (gain * integration.accuracy * integration.accuracy);
  const auto most = static_cast<double>(integration.max_points);
  // The estimate will soon give up, so it is not worth a long warm-up. A plan that is still poor
  // may yet gain a large factor.
  const double greatest_gain = relative_variance < 2 ? 5 : 1000;
  return needed > greatest_gain * most ? std::min(1e5, most) : std::min(needed, most);
}

Warmup warm_up(const Setup& setup, WorkerPool& workers, const ProgressObserver& observer) {
  const RunSettings& settings = setup.settings;
  Warmup warmup;
  Pass pass;
  pass.plan = setup.initial_plan();
  pass.goal.spare_order = channels_in_use(pass.plan);
  double pass_points = std::max(4096.0, 128.0 * pass.plan.channels_in_use());
  double budget = 0;
  double last_variance = 0;
  std::uint64_t points_in_vain = 0;

  for (;; ++pass.number) {
    const int block_points = 1024 * std::max(2, (pass.plan.channels_in_use() + 15) / 16);
    const auto blocks = static_cast<std::uint64_t>(std::max(2.0, pass_points / block_points));
    pass.allocation = Allocation(pass.plan, block_points);
    Estimate estimate;
    AdaptationSums sums(pass.plan);
    workers.run(pass, 0, blocks, [&](const BlockResult& block) {
      estimate.add(block.sums);
      sums.add(block.adaptation);
      const std::uint64_t done = warmup.points + estimate.points;
      observer({Progress::Stage::warmup, done, std::max(done, static_cast<std::uint64_t>(budget)),
                estimate.value(), estimate.error()});
      return true;
    });
    warmup.points += estimate.points;
    points_in_vain = estimate.passed > 0 ? 0 : points_in_vain + estimate.points;
    if (points_in_vain > most_points_in_vain) {
      throw InputError("none of " + std::to_string(points_in_vain) +
                       " points has a non-zero weight: the cuts leave no phase space, or too "
                       "little to find, or the beams' polarisations forbid the process");
    }

    const double variance = estimate.relative_variance();
    const double effective_points = static_cast<double>(estimate.points) / (1 + variance);
    const std::vector<double>& used = pass.allocation.weights;
    warmup.channel_spreads.push_back(channel_spread(sums, used));
    adapt(pass.plan, pass.goal, sums, used);
    pass.goal.spare_order = drop_spare_channels(
        pass.plan, pass.goal, sums, used, {estimate.squares, variance}, channel_cost(setup),
        pass.goal.squared && effective_points > 1.5 * reliable_points);
    pass.goal.squared = pass.number >= 1 && effective_points > reliable_points && variance < 10;

    warmup.variance = std::max(variance, 0.7 * last_variance);
    warmup.expected_points = expected_points(settings.integration, warmup.variance);
    last_variance = variance;
    const double work = warmup.expected_points + 5.0 * static_cast<double>(settings.events.count);
    budget = std::max(std::min(share_of_work * work, static_cast<double>(most_points)),
                      static_cast<double>(settings.integration.warmup_points));
    const int passes = static_cast<int>(pass.number) + 1;
    const bool settled = estimate.passed > 0 &&
                         (effective_points > 2 * reliable_points || warmup.points > most_points);
    if (settled && static_cast<double>(warmup.points) >= budget &&
        passes >= std::max(least_passes, settings.integration.warmup_iterations)) {
      break;
    }
    pass_points = std::min(pass_points * (effective_points < 100 ? 2 : 1.3), 1e6);
  }
  warmup.plan = std::move(pass.plan);
  return warmup;
}

}  // namespace caliburn
