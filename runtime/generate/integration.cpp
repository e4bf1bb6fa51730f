#include "generate/integration.h"

#include <algorithm>
#include <bit>
#include <cmath>
#include <numeric>

#include "generate/demand.h"
#include "montecarlo/point_source.h"

namespace caliburn {
namespace {

/// The error is taken from the scatter of the blocks, so there must be enough of them. Within that
/// limit, Sobol points gain the more, the longer a block is.
constexpr std::uint64_t least_blocks = 32;
constexpr std::uint64_t longest_plain_block = PointSource::most_points / 2;
/// Stored checkpoints rely on it.
constexpr std::uint64_t longest_block_with_events = 8192;
/// Fewer points would leave the channels' packs half empty.
constexpr std::uint64_t shortest_block = 512;
/// The passes before it are the warm-up's.
constexpr std::uint32_t estimate_pass = 1U << 30;

/// A part is left for another only at these numbers of blocks, since that wastes the blocks which
/// other threads have begun.
bool may_pause_at(std::uint64_t blocks) {
  return blocks >= least_blocks && blocks % (std::bit_floor(blocks) / 4) == 0;
}

}  // namespace

Integration::Integration(const Setup& setup, int member, const Warmup& warmup, std::uint64_t points)
    : cost(point_cost(setup)), variations(setup.settings.variations.size()) {
  const IntegrationSettings& asked = setup.settings.integration;
  const std::uint64_t longest_block =
      setup.settings.events.are_wanted() ? longest_block_with_events : longest_plain_block;
  std::uint64_t block_points = 0;
  if (points > 0) {
    most_blocks = std::max(std::min(points, least_blocks), points / longest_block + 1);
    most_blocks = std::min(most_blocks, points);
    block_points = points / most_blocks;
    pass.longer_blocks = points % most_blocks;
  } else {
    const auto share = static_cast<std::uint64_t>(warmup.expected_points) / least_blocks;
    block_points = std::clamp(std::bit_floor(share), shortest_block, longest_block);
    block_points =
        std::min(block_points, std::max<std::uint64_t>(1, asked.max_points / least_blocks));
    most_blocks = asked.max_points / block_points;
  }
  pass.sampling = {member, estimate_pass, warmup.plan,
                   Allocation(warmup.plan, static_cast<int>(block_points))};
}

void Integration::add(const EstimateBlock& block) {
  estimate.add(block.sums);
  histograms.add(block.histograms);
  spectrum.add(block.spectrum);
  rescued += block.rescued;
  const std::vector<double>& parts = block.sums.by_channel;
  const double nominal = std::accumulate(parts.begin(), parts.end(), 0.0);
  for (auto sums = block.variations.begin(); VariationEstimate & variation : variations) {
    variation.value.add(sums->sum);
    variation.shift.add(sums->sum - nominal);
    variation.second_moment.add(sums->second_moment);
    variation.histograms.add(sums++->histograms);
  }
}

IntegrationResult Integration::result(const Setup& setup, const Warmup& warmup) const {
  const RunSettings& settings = setup.settings;
  IntegrationResult result;
  result.sigma_pb = estimate.value();
  result.error_pb = estimate.error();
  result.points = estimate.points;
  result.warmup_points = warmup.points;
  result.passed_points = estimate.passed;
  result.rescued_points = rescued;
  result.deviation_per_point = std::sqrt(estimate.relative_variance());
  result.largest_weight_share = estimate.largest_share();
  result.channel_weights.resize(setup.distinct_channels());
  for (int channel = 0; const double weight : pass.sampling.allocation.weights) {
    result.channel_weights[channel++ % setup.distinct_channels()] += weight;
  }
  result.channel_spreads = warmup.channel_spreads;
  result.histograms = histograms.histograms(settings.histograms);
  for (auto asked = settings.variations.begin(); const VariationEstimate& each : variations) {
    result.variations.push_back({asked++->name, each.value.mean,
                                 std::sqrt(each.value.variance_of_mean()),
                                 std::sqrt(each.shift.variance_of_mean()), each.second_moment.mean,
                                 each.histograms.histograms(settings.histograms)});
  }
  return result;
}

JointIntegration::Totals JointIntegration::totals() const {
  Totals totals;
  for (const Integration* part : parts_) {
    const Estimate& estimate = part->estimate;
    const double variance = estimate.error() * estimate.error();
    totals.value += estimate.value();
    totals.variance += variance;
    totals.largest_variance =
        std::max(totals.largest_variance, variance * estimate.largest_share());
    totals.points += estimate.points;
    totals.has_errors = totals.has_errors && estimate.blocks >= least_blocks;
  }
  return totals;
}

bool JointIntegration::has_reached_goal() const {
  if (settings_.points > 0) return true;
  const Totals sum = totals();
  return sum.has_errors && sum.value > 0 &&
         std::sqrt(sum.variance) <= settings_.accuracy * sum.value;
}

double JointIntegration::needed_points(const Totals& totals) const {
  // With no weight yet, the first one will have an error of 100%.
  const double relative_error = totals.value > 0 ? std::sqrt(totals.variance) / totals.value : 1;
  const double excess = relative_error / settings_.accuracy;
  return static_cast<double>(totals.points) * excess * excess;
}

std::uint64_t JointIntegration::expected_points() const {
  if (settings_.points > 0) return settings_.points;
  const Totals sum = totals();
  std::uint64_t least = 0;
  for (const Integration* part : parts_) {
    const std::vector<int>& counts = part->pass.sampling.allocation.counts;
    least += least_blocks * std::accumulate(counts.begin(), counts.end(), 0);
  }
  const double needed = std::min(needed_points(sum), static_cast<double>(settings_.max_points));
  return std::max({least, sum.points, static_cast<std::uint64_t>(needed)});
}

bool JointIntegration::is_over() const {
  if (settings_.points > 0) return false;
  const Totals sum = totals();
  // While one large weight sets the error, the forecast is only rough.
  const double margin = sum.largest_variance < 0.05 * sum.variance ? 3 : 30;
  const bool is_hopeless = needed_points(sum) > margin * static_cast<double>(settings_.max_points);
  return has_reached_goal() ||
         (sum.has_errors && (is_hopeless || sum.points >= settings_.max_points));
}

Integration* JointIntegration::next_part() const {
  Integration* best = nullptr;
  double best_gain = -1;
  for (Integration* part : parts_) {
    const Estimate& estimate = part->estimate;
    if (estimate.blocks == part->most_blocks) continue;
    if (settings_.points > 0 || !may_pause_at(estimate.blocks)) return part;
    // The variance that a unit of time takes off.
    const double gain =
        estimate.error() * estimate.error() / (static_cast<double>(estimate.points) * part->cost);
    if (gain > best_gain) {
      best = part;
      best_gain = gain;
    }
  }
  return best;
}

void JointIntegration::run(WorkerPool& workers, const std::function<void(int)>& observe) {
  for (Integration* part = nullptr; !is_over() && (part = next_part()) != nullptr;) {
    workers.run(part->pass, part->estimate.blocks, part->most_blocks,
                [&](const EstimateBlock& block) {
                  part->add(block);
                  observe(part->pass.sampling.member);
                  return !is_over() && next_part() == part;
                });
  }
}

}  // namespace caliburn
