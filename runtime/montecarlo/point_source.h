#pragma once

#include <span>

#include "base/pack.h"
#include "montecarlo/sobol.h"

namespace caliburn {

/// What random_words() gives for a pack of indices from `first` on, as uniform numbers.
std::array<Pack, 4> uniform_packs(const StreamId& id, unsigned stream, std::uint32_t first);

/// The uniform points of one channel in one block: independent, or Sobol's with a random digital
/// shift. A shifted point is uniform too, and channels and blocks are uncorrelated either way.
class PointSource {
 public:
  static constexpr int most_dimensions = ScrambledSobol::most_dimensions;
  static constexpr int most_points = 1 << ScrambledSobol::index_bits;

  /// `sobol` is null for independent points.
  PointSource(const StreamId& id, int channel, int dimensions, const ScrambledSobol* sobol);

  /// The pack of points that starts at `first`, a multiple of the lanes.
  void fill(int first, std::span<Pack, most_dimensions> numbers) const;

 private:
  StreamId id_;
  unsigned stream_;
  int dimensions_;
  const ScrambledSobol* sobol_;
  std::array<std::uint32_t, most_dimensions> shifts_{};
};

}  // namespace caliburn
