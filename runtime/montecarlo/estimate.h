#pragma once

#include <algorithm>
#include <cstdint>
#include <vector>

namespace caliburn {

/// The mean of independent replicas and its variance, by Welford's update.
struct Replicas {
  std::uint64_t count = 0;
  double mean = 0;
  double squared_deviations = 0;

  void add(double value) {
    const double deviation = value - mean;
    mean += deviation / static_cast<double>(++count);
    squared_deviations += deviation * (value - mean);
  }

  /// A single replica tells nothing of its error, and gets one of 100%.
  [[nodiscard]] double variance_of_mean() const {
    const auto n = static_cast<double>(count);
    return count > 1 ? squared_deviations / (n * (n - 1)) : mean * mean;
  }
};

/// What the weights of one block add up to.
struct BlockSums {
  std::vector<double> by_channel;  ///< Each channel's part of the block's estimate.
  std::uint64_t points = 0;
  std::uint64_t passed = 0;  ///< With a non-zero weight.
  double squares = 0;
  double largest = 0;
};

/// Combines blocks that have one plan and one allocation. All count alike, whatever their own
/// variance, which keeps the estimate unbiased. The error comes from the scatter between blocks,
/// channel by channel, and so holds for quasi-random points too.
struct Estimate {
  std::vector<Replicas> by_channel;
  std::uint64_t blocks = 0;
  std::uint64_t points = 0;
  std::uint64_t passed = 0;
  double squares = 0;
  double largest = 0;

  void add(const BlockSums& block);

  [[nodiscard]] double value() const;
  [[nodiscard]] double error() const;
  /// The variance of a single weight over the squared mean.
  [[nodiscard]] double relative_variance() const;
  /// The share of the squared weights that the largest one carries.
  [[nodiscard]] double largest_share() const {
    return squares > 0 ? largest * largest / squares : 0;
  }
};

}  // namespace caliburn
