#pragma once

#include <optional>
#include <string>

#include "spec/description.h"
#include "spec/physics_settings.h"

namespace caliburn {

/// A warning if the cuts change when two identical final particles swap their numbers. The numbers
/// are arbitrary, so such cuts act on some of the pairings only.
std::optional<std::string> identical_particle_warning(const ProcessDescription& process,
                                                      const PhysicsSettings& settings);

}  // namespace caliburn
