#pragma once

#include "amplitude/amplitudes.h"
#include "amplitude/light_cone.h"

namespace caliburn {

/// Turns a massive final particle's light-front spin states into helicity states for an observer
/// with the given four-velocity. Afterwards a set bit means negative helicity, as it already does
/// for a massless particle. Amplitudes of states that vanish must be zero.
void turn_to_helicity(FlowAmplitudes<Pack>& amplitudes, int number, const LightCone<Pack>& momentum,
                      double mass, const LightCone<Pack>& observer);

}  // namespace caliburn
