#pragma once

#include <span>
#include <vector>

#include "base/pack.h"
#include "montecarlo/estimate.h"
#include "spec/histogram.h"

namespace caliburn {

/// One block's share of all histograms, end to end, each with its underflow first and its overflow
/// last.
struct HistogramSums {
  std::vector<double> weights;
  std::vector<std::uint32_t> entries;

  HistogramSums() = default;
  explicit HistogramSums(std::span<const HistogramRequest> requests);

  /// `start` is where the histogram's underflow lies. Returns the start of the next one.
  std::size_t fill(std::size_t start, const HistogramRequest& request, Pack values, Pack weight);
};

/// The errors come from the scatter between blocks, as that of the total does.
struct HistogramEstimates {
  std::vector<Replicas> bins;
  std::vector<std::uint64_t> entries;

  void add(const HistogramSums& block);
  [[nodiscard]] std::vector<Histogram> histograms(std::span<const HistogramRequest> requests) const;
};

}  // namespace caliburn
