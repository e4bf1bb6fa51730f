#include "generate/integration.h"

#include <algorithm>
#include <bit>
#include <cmath>

#include "montecarlo/point_source.h"

namespace caliburn {
namespace {

/// The error is taken from the scatter of the blocks, so there must be enough of them. Within that
/// limit, Sobol points gain the more, the longer a block is.
constexpr std::uint64_t least_blocks = 32;
constexpr std::uint64_t longest_plain_block = PointSource::most_points / 2;
/// Events share the estimate's allocation, and are held in memory a block at a time.
constexpr std::uint64_t longest_event_block = 8192;
/// The passes before it are the warm-up's.
constexpr std::uint32_t estimate_pass = 1U << 30;

}  // namespace

Integration::Integration(const RunSettings& settings, const Warmup& warmup) {
  const IntegrationSettings& asked = settings.integration;
  const std::uint64_t longest_block =
      settings.events.count > 0 ? longest_event_block : longest_plain_block;
  std::uint64_t block_points = 0;
  if (asked.points > 0) {
    most_blocks = std::max(std::min(asked.points, least_blocks), asked.points / longest_block + 1);
    most_blocks = std::min(most_blocks, asked.points);
    block_points = asked.points / most_blocks;
    pass.longer_blocks = asked.points % most_blocks;
  } else {
    // The events need the tail of the weights, however rough the cross section may be.
    const double points =
        std::max(warmup.expected_points, std::min(static_cast<double>(settings.events.count), 1e6));
    const auto share = static_cast<std::uint64_t>(points) / least_blocks;
    block_points = std::clamp<std::uint64_t>(std::bit_floor(share), 512, longest_block);
    block_points =
        std::min(block_points, std::max<std::uint64_t>(1, asked.max_points / least_blocks));
    most_blocks = asked.max_points / block_points;
  }
  pass.purpose = Pass::Purpose::estimate;
  pass.number = estimate_pass;
  pass.plan = warmup.plan;
  pass.allocation = Allocation(pass.plan, static_cast<int>(block_points));
}

bool Integration::is_accurate(const IntegrationSettings& settings) const {
  return settings.points == 0 && estimate.blocks >= least_blocks && estimate.value() > 0 &&
         estimate.error() <= settings.accuracy * estimate.value();
}

double Integration::needed_points(const IntegrationSettings& settings) const {
  // With no weight yet, the first one will have an error of 100%.
  const double relative_error = estimate.value() > 0 ? estimate.error() / estimate.value() : 1;
  const double excess = relative_error / settings.accuracy;
  return static_cast<double>(estimate.points) * excess * excess;
}

bool Integration::is_over(const IntegrationSettings& settings) const {
  // While one large weight sets the error, the forecast is only rough.
  const double margin = estimate.largest_share() < 0.05 ? 3 : 30;
  const bool is_hopeless =
      settings.points == 0 && estimate.blocks >= least_blocks &&
      needed_points(settings) > margin * static_cast<double>(settings.max_points);
  return is_accurate(settings) || is_hopeless;
}

void Integration::run(const RunSettings& settings, WorkerPool& workers,
                      const ProgressObserver& observer) {
  const IntegrationSettings& asked = settings.integration;
  if (is_over(asked)) return;
  workers.run(pass, estimate.blocks, most_blocks, [&](const BlockResult& block) {
    estimate.add(block.sums);
    histograms.add(block.histograms);
    spectrum.add(block.spectrum);
    rescued += block.rescued;

    const auto points = static_cast<double>(estimate.points);
    const auto most = static_cast<double>(asked.max_points);
    const double needed = needed_points(asked);
    const auto guess = static_cast<std::uint64_t>(std::max(points, std::min(needed, most)));
    observer({Progress::Stage::integration, estimate.points,
              asked.points > 0 ? asked.points : std::max(guess, least_blocks * block.sums.points),
              estimate.value(), estimate.error()});
    return !is_over(asked);
  });
}

IntegrationResult Integration::result(const RunSettings& settings, const Warmup& warmup,
                                      int distinct_channels) const {
  IntegrationResult result;
  result.sigma_pb = estimate.value();
  result.error_pb = estimate.error();
  result.points = estimate.points;
  result.warmup_points = warmup.points;
  result.passed_points = estimate.passed;
  result.rescued_points = rescued;
  result.reached_accuracy = settings.integration.points > 0 || is_accurate(settings.integration);
  result.deviation_per_point = std::sqrt(estimate.relative_variance());
  result.largest_weight_share = estimate.largest_share();
  result.channel_weights.resize(distinct_channels);
  for (int channel = 0; channel < pass.plan.channels(); ++channel) {
    result.channel_weights[channel % distinct_channels] += pass.allocation.weights[channel];
  }
  result.channel_spreads = warmup.channel_spreads;
  result.histograms = histograms.histograms(settings.histograms);
  return result;
}

}  // namespace caliburn
