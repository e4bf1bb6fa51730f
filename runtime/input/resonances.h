#pragma once

#include <string>
#include <vector>

#include "input/reach.h"
#include "spec/description.h"
#include "spec/physics_settings.h"

namespace caliburn {

/// Throws InputError if a propagator without a width can go on shell.
void require_widths(const ProcessDescription& process, const PhysicsSettings& settings,
                    const Reach& reach);

/// One for each Higgs decay in the process whose partial width exceeds the total, or else one
/// for a width that belongs to another mass.
std::vector<std::string> higgs_width_warnings(const ProcessDescription& process,
                                              const ModelSettings& model, const Reach& reach);

}  // namespace caliburn
