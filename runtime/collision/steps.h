#pragma once

// A channel is two mass steps and three split steps. Each step maps one variable.

#include <array>

#include "base/flavour.h"
#include "base/legs.h"

namespace caliburn {

enum class Shape { flat, photon, fermion, w, z, higgs, top, soft };

/// The propagator that a variable follows.
struct Peak {
  Shape shape;
  Flavour flavour = Flavour::e;  ///< For Shape::fermion.
};

struct MassStep {
  Legs legs;
  Peak peak;
  Legs after = 0;  ///< The pair whose mass is already chosen, and bounds this one.
};

/// `parent` -> `first` and the rest. The polar angle is that to the momentum which `axis` brings
/// in, and the azimuth is uniform.
struct SplitStep {
  Legs parent;
  Legs first;
  Legs axis;
  Peak peak;
  Legs cutoff = 0;  ///< A photon's 1/t steepens to 1/t^2 beyond the invariant of these legs.

  /// Whether it maps a momentum transfer, and not a light-cone fraction.
  [[nodiscard]] constexpr bool is_exchange() const {
    return peak.shape != Shape::flat && peak.shape != Shape::soft;
  }
};

/// Channels that have a step in common point to the same one.
struct ChannelSteps {
  std::array<const MassStep*, 2> masses;
  std::array<const SplitStep*, 3> splits;
};

inline constexpr int steps_per_channel = 5;
inline constexpr int splits_per_channel = 3;

}  // namespace caliburn
