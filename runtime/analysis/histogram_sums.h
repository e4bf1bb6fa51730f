#pragma once

#include <span>
#include <vector>

#include "analysis/laboratory.h"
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

  /// `start` is where the histogram's underflow lies.
  void fill(std::size_t start, const HistogramRequest& request, Pack values, Pack weight);
};

/// The histograms of a run for one final state, in which each has any number of matches.
class HistogramFiller {
 public:
  HistogramFiller(const ProcessDescription& process, std::span<const HistogramRequest> requests);

  void fill(const LabPack& lab, const Laboratory& laboratory, Pack weights,
            HistogramSums& sums) const;

 private:
  struct Entry {
    HistogramRequest request;
    std::vector<Observable> matches;
  };
  std::vector<Entry> entries_;
};

/// The errors come from the scatter between blocks, as that of the total does.
struct HistogramEstimates {
  std::vector<Replicas> bins;
  std::vector<std::uint64_t> entries;

  void add(const HistogramSums& block);
  [[nodiscard]] std::vector<Histogram> histograms(std::span<const HistogramRequest> requests) const;
};

}  // namespace caliburn
