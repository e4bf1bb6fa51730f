#pragma once

#include "base/pack_math.h"
#include "montecarlo/plan.h"

namespace caliburn {

/// Whatever r is, even NaN, the bin exists.
CALIBURN_INLINE IndexPack bin_of(Pack r) {
  return nearest_index(min(max(r * Grid::bins - 0.5, 0.0), Grid::bins - 1.0));
}

CALIBURN_INLINE Pack height_of(const Grid& grid, IndexPack bin) {
  return look_up<Grid::bins>(grid.heights.data(), bin);
}

/// Turns a uniform number into one that follows the grid.
CALIBURN_INLINE Pack follow_grid(const Grid& grid, Pack uniform) {
  static_assert(Grid::bins == 64);
  IndexPack node = IndexPack{} + 1;
  Pack below{};
  const auto descend = [&](Pack split) {
    const Mask above = split <= uniform;
    below = select(above, split, below);
    node = above ? node + node + 1 : node + node;
  };
#pragma GCC unroll 4
  for (int level = 0; level < 4; ++level) descend(look_up<16>(grid.tree.data(), node));
  descend(look_up<16>(grid.tree.data() + 16, node));
  descend(look_up<32>(grid.tree.data() + 32, node));
  const IndexPack bin = node - Grid::bins;
  const Pack within = (uniform - below) * reciprocal(height_of(grid, bin));
  return min(to_pack(bin) * (1.0 / Grid::bins) + within, 1 - 0x1p-53);
}

}  // namespace caliburn
