#include "spec/weighted_sum.h"

#include <algorithm>
#include <cmath>
#include <stdexcept>

namespace caliburn {
namespace {

template <class Estimate>
void add_estimate(Estimate& sum, const Estimate& term, double factor) {
  sum.sigma_pb += factor * term.sigma_pb;
  sum.error_pb = std::hypot(sum.error_pb, factor * term.error_pb);
}

void add_bin(HistogramBin& sum, const HistogramBin& term, double factor) {
  add_estimate(sum, term, factor);
  sum.entries += term.entries;
}

void add_histogram(Histogram& sum, const Histogram& term, double factor) {
  if (sum.edges != term.edges) throw std::logic_error("histograms with different bins");
  for (std::size_t index = 0; index < sum.bins.size(); ++index) {
    add_bin(sum.bins[index], term.bins[index], factor);
  }
  add_bin(sum.underflow, term.underflow, factor);
  add_bin(sum.overflow, term.overflow, factor);
}

void add_histograms(std::vector<Histogram>& sums, const std::vector<Histogram>& terms,
                    double factor) {
  for (std::size_t index = 0; index < terms.size(); ++index) {
    const Histogram& term = terms[index];
    if (index == sums.size()) {
      sums.push_back(
          {term.request, term.edges, std::vector<HistogramBin>(term.bins.size()), {}, {}});
    }
    add_histogram(sums[index], term, factor);
  }
}

void add_variations(std::vector<VariationResult>& sums, const std::vector<VariationResult>& terms,
                    double factor) {
  sums.resize(std::max(sums.size(), terms.size()));
  for (std::size_t index = 0; index < terms.size(); ++index) {
    VariationResult& sum = sums[index];
    const VariationResult& term = terms[index];
    sum.name = term.name;
    add_estimate(sum, term, factor);
    sum.shift_error_pb = std::hypot(sum.shift_error_pb, factor * term.shift_error_pb);
    sum.second_moment_pb += factor * term.second_moment_pb;
    add_histograms(sum.histograms, term.histograms, factor);
  }
}

}  // namespace

IntegrationResult weighted_sum(std::span<const IntegrationResult> results,
                               std::span<const double> factors) {
  if (results.size() != factors.size()) throw std::logic_error("each result needs a factor");
  IntegrationResult sum;
  double deviation_pb = 0;
  double largest_variance = 0;
  for (std::size_t index = 0; index < results.size(); ++index) {
    const IntegrationResult& term = results[index];
    const double factor = factors[index];
    add_estimate(sum, term, factor);
    add_histograms(sum.histograms, term.histograms, factor);
    add_variations(sum.variations, term.variations, factor);
    sum.points += term.points;
    sum.warmup_points += term.warmup_points;
    sum.passed_points += term.passed_points;
    sum.rescued_points += term.rescued_points;
    sum.reached_accuracy = sum.reached_accuracy && term.reached_accuracy;
    // With the points shared out in the best way, standard deviations add linearly.
    deviation_pb += std::abs(factor * term.sigma_pb) * term.deviation_per_point;
    const double error = factor * term.error_pb;
    largest_variance = std::max(largest_variance, term.largest_weight_share * error * error);
  }
  if (sum.sigma_pb > 0) sum.deviation_per_point = deviation_pb / sum.sigma_pb;
  if (sum.error_pb > 0) sum.largest_weight_share = largest_variance / (sum.error_pb * sum.error_pb);
  return sum;
}

}  // namespace caliburn
