#pragma once

#include "integrator/plan.h"
#include "numbers/pack_math.h"

namespace caliburn {

/// Whatever r is, even NaN, the bin exists.
CALIBURN_INLINE IndexPack bin_of(Pack r) {
  return nearest_index(min(max(r * Grid::bins - 0.5, 0.0), Grid::bins - 1.0));
}

CALIBURN_INLINE Pack height_of(const Grid& grid, IndexPack bin) {
  return gather(grid.heights.data(), bin);
}

/// Turns uniform numbers into ones that follow their grids. The searches advance side by side,
/// since each alone would wait for its own loads.
inline void follow_grids(std::span<const Grid> grids, std::span<Pack> numbers) {
  constexpr std::size_t most_variables = 9;
  std::array<IndexPack, most_variables> bins{};
  for (int step = Grid::bins / 2; step > 0; step /= 2) {
    for (std::size_t variable = 0; variable < grids.size(); ++variable) {
      IndexPack& bin = bins[variable];
      const Pack below = gather(grids[variable].below.data() + step, bin);
      bin = below <= numbers[variable] ? bin + step : bin;
    }
  }
  for (std::size_t variable = 0; variable < grids.size(); ++variable) {
    const Grid& grid = grids[variable];
    const IndexPack bin = bins[variable];
    const Pack within = (numbers[variable] - gather(grid.below.data(), bin)) / height_of(grid, bin);
    numbers[variable] = min(to_pack(bin) * (1.0 / Grid::bins) + within, 1 - 0x1p-53);
  }
}

}  // namespace caliburn
