#pragma once

#include <span>

#include "generate/warmup.h"

namespace caliburn {

struct VariationEstimate {
  Replicas value;
  Replicas shift;  ///< From the nominal value.
  Replicas second_moment;
  HistogramEstimates histograms;
};

/// The estimate of one member's cross section, on the frozen plan of its warm-up.
struct Integration {
  EstimatePass pass;
  std::uint64_t most_blocks = 0;
  double cost = 0;  ///< Of a point.
  Estimate estimate;
  HistogramEstimates histograms;
  WeightSpectrum spectrum;
  std::uint64_t rescued = 0;
  std::vector<VariationEstimate> variations;

  /// With `points` of 0, it runs to an accuracy.
  Integration(const Setup& setup, int member, const Warmup& warmup, std::uint64_t points);

  void add(const EstimateBlock& block);
  [[nodiscard]] IntegrationResult result(const Setup& setup, const Warmup& warmup) const;
};

/// Members whose sum is to reach the accuracy or the number of points.
class JointIntegration {
 public:
  JointIntegration(std::vector<Integration*> parts, const IntegrationSettings& settings)
      : parts_(std::move(parts)), settings_(settings) {}

  /// Adds blocks where they help most, and calls `observe` with the member after each. What comes
  /// next follows from the sums alone, so a run resumes to the same digits.
  void run(WorkerPool& workers, const std::function<void(int)>& observe);

  [[nodiscard]] bool has_reached_goal() const;
  /// The points that it will have in the end, at a guess.
  [[nodiscard]] std::uint64_t expected_points() const;

 private:
  struct Totals {
    double value = 0;
    double variance = 0;
    double largest_variance = 0;  ///< Of a single weight.
    std::uint64_t points = 0;
    bool has_errors = true;  ///< Every part has enough blocks for one.
  };

  [[nodiscard]] Totals totals() const;
  [[nodiscard]] double needed_points(const Totals& totals) const;
  [[nodiscard]] bool is_over() const;
  [[nodiscard]] Integration* next_part() const;

  std::vector<Integration*> parts_;
  const IntegrationSettings& settings_;
};

}  // namespace caliburn
