#pragma once

#include <array>
#include <span>
#include <vector>

namespace caliburn {

/// A density on (0, 1) with bins of equal width and adaptive height, so that only the channel
/// that samples a point has to search for a bin.
struct Grid {
  static constexpr int bins = 64;
  /// Stands for a variable that a point does not use; it counts as a height of 1.
  static constexpr int unused_bin = bins;

  alignas(64) std::array<double, bins> heights{};
  /// The cumulative probabilities as a search tree: node n has the children 2 n and 2 n + 1.
  std::array<double, bins> tree{};

  Grid();
  /// From probabilities in any normalisation.
  explicit Grid(const std::array<double, bins>& shares);

  [[nodiscard]] double share(int bin) const { return heights[bin] / bins; }
};

/// How to sample: a weight for each channel, and a grid for each of its variables.
struct Plan {
  int variables = 0;
  std::vector<double> weights;  ///< They add up to 1; a channel that is out of use has 0.
  std::vector<Grid> grids;
  bool splits_loss = false;  ///< Which variables of the beams the grids are for; see InitialState.
  /// Read from format 1 or 2. Its grids are for maps without an edge at the cuts, and its events
  /// are unweighted against the edge of a bin of weights.
  bool is_older = false;

  [[nodiscard]] int channels() const { return static_cast<int>(weights.size()); }
  [[nodiscard]] int channels_in_use() const;

  [[nodiscard]] std::span<const Grid> grids_of(int channel) const {
    return std::span(grids).subspan(static_cast<std::size_t>(channel) * variables, variables);
  }
  std::span<Grid> grids_of(int channel) {
    return std::span(grids).subspan(static_cast<std::size_t>(channel) * variables, variables);
  }
};

/// The points of a block, shared out among the channels. Fixed shares, unlike random ones, add
/// nothing to the variance.
struct Allocation {
  std::vector<int> counts;
  std::vector<double> weights;  ///< The channel weights that the counts amount to.

  Allocation() = default;
  Allocation(const Plan& plan, int points);

  /// What a weight counts for in the estimate of a block that has these counts.
  [[nodiscard]] double share_of_a_point(std::size_t channel, std::span<const int> actual) const {
    return actual[channel] > 0 ? weights[channel] / actual[channel] : 0;
  }
};

}  // namespace caliburn
