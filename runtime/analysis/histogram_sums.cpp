#include "analysis/histogram_sums.h"

#include <cmath>

#include "analysis/measure.h"
#include "base/pack_math.h"
#include "spec/criterion.h"

namespace caliburn {
namespace {

double edge(const HistogramRequest& request, int index) {
  if (index == request.bins) return request.high;
  if (request.logarithmic) {
    return request.low * std::pow(request.high / request.low, 1.0 * index / request.bins);
  }
  return request.low + (request.high - request.low) * index / request.bins;
}

}  // namespace

HistogramSums::HistogramSums(std::span<const HistogramRequest> requests) {
  std::size_t size = 0;
  for (const HistogramRequest& request : requests) size += request.bins + 2;
  weights.resize(size);
  entries.resize(size);
}

void HistogramSums::fill(std::size_t start, const HistogramRequest& request, Pack values,
                         Pack weight) {
  const Pack position = request.logarithmic ? log(max(values / request.low, 1e-300)) /
                                                  std::log(request.high / request.low)
                                            : (values - request.low) / (request.high - request.low);
  for (unsigned left = lane_bits(weight > 0); left != 0; left &= left - 1) {
    const int lane = __builtin_ctz(left);
    // The upper edge belongs to the last bin, for a forward electron has a cosine of exactly 1.
    int bin = values[lane] < request.low ? 0 : request.bins + 1;
    if (values[lane] >= request.low && values[lane] <= request.high) {
      bin = 1 + std::min(static_cast<int>(position[lane] * request.bins), request.bins - 1);
    }
    weights[start + bin] += weight[lane];
    ++entries[start + bin];
  }
}

HistogramFiller::HistogramFiller(const ProcessDescription& process,
                                 std::span<const HistogramRequest> requests) {
  for (const HistogramRequest& request : requests) {
    entries_.push_back({request, matches_of(request.observable, process)});
  }
}

void HistogramFiller::fill(const LabPack& lab, const Laboratory& laboratory, Pack weights,
                           HistogramSums& sums) const {
  std::size_t start = 0;
  for (const auto& [request, matches] : entries_) {
    for (const Observable& observable : matches) {
      sums.fill(start, request, measure(observable, lab, laboratory), weights);
    }
    start += request.bins + 2;
  }
}

void HistogramEstimates::add(const HistogramSums& block) {
  bins.resize(block.weights.size());
  entries.resize(bins.size());
  for (std::size_t bin = 0; bin < bins.size(); ++bin) {
    bins[bin].add(block.weights[bin]);
    entries[bin] += block.entries[bin];
  }
}

std::vector<Histogram> HistogramEstimates::histograms(
    std::span<const HistogramRequest> requests) const {
  std::vector<Histogram> histograms;
  std::size_t index = 0;
  const auto next_bin = [&] {
    const Replicas& bin = bins[index];
    return HistogramBin{bin.mean, std::sqrt(bin.variance_of_mean()), entries[index++]};
  };
  for (const HistogramRequest& request : requests) {
    Histogram& histogram = histograms.emplace_back();
    histogram.request = request;
    histogram.underflow = next_bin();
    for (int bin = 0; bin < request.bins; ++bin) histogram.bins.push_back(next_bin());
    histogram.overflow = next_bin();
    for (int bin = 0; bin <= request.bins; ++bin) histogram.edges.push_back(edge(request, bin));
  }
  return histograms;
}

}  // namespace caliburn
