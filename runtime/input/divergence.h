#pragma once

#include <optional>
#include <string>

#include "spec/description.h"
#include "spec/physics_settings.h"

namespace caliburn {

/// Why the cross section is infinite, and the cuts that would cure it; nothing if it is finite.
/// The proof is an event in a singular limit that passes all cuts, so any combination of cuts that
/// closes the limits is accepted.
std::optional<std::string> find_divergence(const ProcessDescription& process,
                                           const PhysicsSettings& settings);

}  // namespace caliburn
