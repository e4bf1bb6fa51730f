#pragma once

#include <array>
#include <optional>

#include "amplitude/amplitudes.h"
#include "amplitude/kinematics.h"
#include "collision/rest_frame.h"

namespace caliburn {

using ByState = std::array<Complex<Pack>, all_states.count()>;

/// Turns the light-front spin states of the final particles into helicity states. Afterwards a set
/// bit means negative helicity, as it already does for a massless particle.
class HelicityBasis {
 public:
  /// `observer` is the four-velocity of the frame in which helicities are meant.
  HelicityBasis(const Momenta<Pack>& momenta, const std::array<double, 6>& masses,
                const LightCone<Pack>& observer);

  /// Amplitudes of states that vanish must be zero.
  void turn(ByState& amplitudes) const;

  /// What each spin state adds to one helicity state, which may differ from lane to lane.
  [[nodiscard]] ByState row(IndexPack state) const;

 private:
  /// Against the flight of each massive final particle.
  std::array<std::optional<Direction>, 6> axes_;
};

}  // namespace caliburn
