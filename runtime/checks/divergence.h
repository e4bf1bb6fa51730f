#pragma once

#include <optional>
#include <string>

#include "input/settings.h"
#include "process/description.h"

namespace caliburn {

/// Why the cross section is infinite, and the cuts that would cure it; nothing if it is finite.
/// The proof is an event in a singular limit that passes all cuts, so any combination of cuts that
/// closes the limits is accepted.
std::optional<std::string> find_divergence(const ProcessDescription& process,
                                           const Settings& settings);

}  // namespace caliburn
