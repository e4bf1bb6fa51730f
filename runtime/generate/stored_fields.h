#pragma once

// What base/archive.h stores of each type. The bindings name every member, so that a new one
// cannot be forgotten. A change here needs a new stored_format_version.

#include "base/archive.h"
#include "generate/event_run.h"

namespace caliburn {

inline auto fields_of(Plan& value) {
  auto& [variables, weights, grids] = value;
  return std::tie(variables, weights, grids);
}

inline auto fields_of(Allocation& value) {
  auto& [counts, weights] = value;
  return std::tie(counts, weights);
}

inline auto fields_of(AdaptationGoal& value) {
  auto& [squared, spare_order] = value;
  return std::tie(squared, spare_order);
}

inline auto fields_of(AdaptationSums& value) {
  auto& [channels, bins] = value;
  return std::tie(channels, bins);
}

inline auto fields_of(BlockSums& value) {
  auto& [by_channel, points, passed, squares, largest] = value;
  return std::tie(by_channel, points, passed, squares, largest);
}

inline auto fields_of(Estimate& value) {
  auto& [by_channel, blocks, points, passed, squares, largest] = value;
  return std::tie(by_channel, blocks, points, passed, squares, largest);
}

inline auto fields_of(HistogramSums& value) {
  auto& [weights, entries] = value;
  return std::tie(weights, entries);
}

inline auto fields_of(HistogramEstimates& value) {
  auto& [bins, entries] = value;
  return std::tie(bins, entries);
}

inline auto fields_of(WeightSpectrum& value) {
  auto& [bins] = value;
  return std::tie(bins);
}

inline auto fields_of(Pass& value) {
  auto& [purpose, number, plan, allocation, longer_blocks, goal, ceiling, event_scale] = value;
  return std::tie(purpose, number, plan, allocation, longer_blocks, goal, ceiling, event_scale);
}

inline auto fields_of(BlockResult& value) {
  auto& [sums, rescued, adaptation, histograms, spectrum, events] = value;
  return std::tie(sums, rescued, adaptation, histograms, spectrum, events);
}

inline auto fields_of(Warmup& value) {
  auto& [plan, points, variance, expected_points, channel_spreads] = value;
  return std::tie(plan, points, variance, expected_points, channel_spreads);
}

/// Only what changes as it runs; the rest follows from the warm-up.
inline auto fields_of(Integration& value) {
  auto& [pass, most_blocks, estimate, histograms, spectrum, rescued] = value;
  return std::tie(estimate, histograms, spectrum, rescued);
}

/// Likewise; the rest follows from the integration.
inline auto fields_of(EventRun& value) {
  auto& [pass, typical_weight, blocks, summary, weight_sum, excess_sum] = value;
  return std::tie(blocks, summary, weight_sum, excess_sum);
}

}  // namespace caliburn
