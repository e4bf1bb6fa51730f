#pragma once

#include <string>
#include <vector>

#include "input/reach.h"
#include "spec/description.h"
#include "spec/sampling_settings.h"

namespace caliburn {

/// Where the calculation will succeed but its answer may not describe nature.
std::vector<std::string> physics_warnings(const ProcessDescription& process,
                                          const RunSettings& settings, const Reach& reach);

}  // namespace caliburn
