#pragma once

#include <array>
#include <vector>

#include "base/pack.h"

namespace caliburn {

/// Points are weighed in batches, a channel at a time, so that each grid serves many points while
/// it is in the cache.
inline constexpr int points_in_a_batch = 64;
inline constexpr int packs_in_a_batch = points_in_a_batch / lanes;

using BatchValues = std::array<Pack, packs_in_a_batch>;
using BatchBins = std::array<std::int32_t, points_in_a_batch>;

/// A channel's weighted density at a batch of points, and where each of its variables lies there.
struct ChannelDensity {
  BatchValues density;
  int channel;
  std::vector<const BatchBins*> bins;
};

}  // namespace caliburn
