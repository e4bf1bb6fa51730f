#pragma once

#include <vector>

#include "spec/criterion.h"
#include "spec/physics_settings.h"

namespace caliburn {

/// Limits that every event obeys if it passes the criterion: its own, what its alternatives have
/// in common, and what they say about masses, energies and the angles to the beams.
std::vector<Limit> implied_limits(const Criterion& criterion, const ProcessDescription& process,
                                  const PhysicsSettings& settings);

}  // namespace caliburn
