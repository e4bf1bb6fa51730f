#pragma once

#include <cstdint>
#include <span>
#include <vector>

#include "spec/results.h"
#include "spec/sampling_settings.h"

namespace caliburn {

/// Estimates the cross sections of variations from events with their ratios of weights.
class RatioSums {
 public:
  explicit RatioSums(std::size_t variations) : shifts_(variations) {}

  void add(double weight, std::span<const double> ratios);
  void add(const RatioSums& other);

  [[nodiscard]] std::uint64_t count() const { return count_; }

  /// The events give only ratios of cross sections, so the nominal one comes from elsewhere.
  [[nodiscard]] IntegrationResult result(double sigma_pb, double error_pb,
                                         std::span<const Variation> variations) const;

 private:
  /// Sums over products of the weight w and d = ratio - 1, which do not cancel for a small d.
  struct Shift {
    double wd = 0;
    double wdd = 0;
    double wwd = 0;
    double wwdd = 0;
  };

  std::uint64_t count_ = 0;
  double weight_ = 0;
  double weight2_ = 0;
  std::vector<Shift> shifts_;
};

}  // namespace caliburn
