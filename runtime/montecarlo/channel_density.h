#pragma once

#include <array>

#include "base/pack.h"

namespace caliburn {

/// The variables that each channel maps in its own way. Any others are shared by all channels.
inline constexpr int own_variables = 5;

/// A channel's weighted density at a point, and the grid bin of each of its own variables there.
struct ChannelDensity {
  int channel;
  Pack density;
  std::array<IndexPack, own_variables> bins;
};

}  // namespace caliburn
