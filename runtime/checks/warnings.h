#pragma once

#include <string>
#include <vector>

#include "checks/reach.h"
#include "input/settings.h"
#include "process/description.h"

namespace caliburn {

/// Where the calculation will succeed but its answer may not describe nature.
std::vector<std::string> physics_warnings(const ProcessDescription& process,
                                          const Settings& settings, const Reach& reach);

}  // namespace caliburn
