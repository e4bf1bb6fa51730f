#pragma once

// What base/archive.h stores of each type. The bindings name every member, so that a new one
// cannot be forgotten. A change to what grids and checkpoints hold needs a new
// stored_format_version.

#include "base/archive.h"
#include "generate/integration.h"

namespace caliburn {

inline auto fields_of(Plan& value) {
  auto& [variables, weights, grids, splits_loss, is_older] = value;
  return std::tie(variables, weights, grids, splits_loss, is_older);
}

inline auto fields_of(Allocation& value) {
  auto& [counts, weights] = value;
  return std::tie(counts, weights);
}

inline auto fields_of(AdaptationGoal& value) {
  auto& [power, knee, spare_order] = value;
  return std::tie(power, knee, spare_order);
}

inline auto fields_of(AdaptationSums& value) {
  auto& [channels, moment, bins] = value;
  return std::tie(channels, moment, bins);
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

inline auto fields_of(Sampling& value) {
  auto& [member, pass_number, plan, allocation] = value;
  return std::tie(member, pass_number, plan, allocation);
}

inline auto fields_of(WarmupPass& value) {
  auto& [sampling, goal] = value;
  return std::tie(sampling, goal);
}

inline auto fields_of(WarmupBlock& value) {
  auto& [sums, adaptation] = value;
  return std::tie(sums, adaptation);
}

inline auto fields_of(EstimatePass& value) {
  auto& [sampling, longer_blocks] = value;
  return std::tie(sampling, longer_blocks);
}

inline auto fields_of(VariationSums& value) {
  auto& [sum, second_moment, histograms] = value;
  return std::tie(sum, second_moment, histograms);
}

inline auto fields_of(EstimateBlock& value) {
  auto& [sums, rescued, histograms, spectrum, variations] = value;
  return std::tie(sums, rescued, histograms, spectrum, variations);
}

inline auto fields_of(EventSource& value) {
  auto& [sampling, share, ceiling, scale] = value;
  return std::tie(sampling, share, ceiling, scale);
}

inline auto fields_of(FileAddress& value) {
  auto& [path, inode, content] = value;
  return std::tie(path, inode, content);
}

inline auto fields_of(EventPass& value) {
  auto& [sources, efficiency, block_size, first_block, first_event, total, recipe, shared_file,
         encoder] = value;
  return std::tie(sources, efficiency, block_size, first_block, first_event, total, recipe,
                  shared_file);
}

/// Only encoded events travel between ranks.
inline auto fields_of(EventBlock& value) {
  auto& [events, bytes, between, tallies] = value;
  return std::tie(bytes, between, tallies);
}

inline auto fields_of(VariationEstimate& value) {
  auto& [sigma, shift, second_moment, histograms] = value;
  return std::tie(sigma, shift, second_moment, histograms);
}

/// The cross section has served its purpose once the points are shared out.
inline auto fields_of(Warmup& value) {
  auto& [plan, points, variance, sigma_pb, expected_points, channel_spreads] = value;
  return std::tie(plan, points, variance, expected_points, channel_spreads);
}

}  // namespace caliburn
