#pragma once

#include <bit>

#include "base/pack_math.h"
#include "montecarlo/plan.h"

namespace caliburn {

/// Whatever r is, even NaN, the bin exists.
CALIBURN_INLINE IndexPack bin_of(Pack r) {
  return nearest_index(min(max(r * Grid::bins - 0.5, 0.0), Grid::bins - 1.0));
}

/// Turns a uniform number into one that follows the grid.
CALIBURN_INLINE Pack follow_grid(const Grid& grid, const Pack& uniform) {
  Pack bin{};
  Pack below{};
  Pack height{};
#pragma GCC unroll 8
  for (int lane = 0; lane < lanes; ++lane) {
    // Positive numbers are in the order of their bits, which compare faster.
    const auto sought = std::bit_cast<std::uint64_t>(uniform[lane]);
    std::size_t node = 1;
#pragma GCC unroll 6
    for (int level = 1; level < Grid::bins; level *= 2) {
      node += node + (std::bit_cast<std::uint64_t>(grid.tree[node]) < sought ? 1 : 0);
    }
    bin[lane] = static_cast<int>(node);
    below[lane] = grid.tree[node >> (std::countr_zero(node) + 1)];
    height[lane] = grid.heights[node - Grid::bins];
  }
  const Pack within = (uniform - below) * reciprocal(height);
  return min((bin * (1.0 / Grid::bins) - 1) + within, 1 - 0x1p-53);
}

}  // namespace caliburn
