#pragma once

#include <array>
#include <optional>

#include "amplitude/matrix_element.h"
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

  /// Turns the legs of a set, in the amplitudes of these states.
  void turn(ByState& amplitudes, std::span<const Legs> states, Legs set) const;

  /// What each spin state of a leg adds to its helicity in a state, which may differ by lane.
  [[nodiscard]] SpinState<Pack> spin_state(int number, IndexPack state) const;

 private:
  /// Against the flight of each massive final particle.
  std::array<std::optional<Direction>, 6> axes_;
};

}  // namespace caliburn
