#pragma once

#include <optional>
#include <string>
#include <vector>

#include "input/settings.h"
#include "process/description.h"

namespace caliburn {

/// The pairs of final particles that a photon can split into.
std::vector<Legs> photon_pairs(const ProcessDescription& process);

/// Each final electron or positron together with the beam that it can continue.
std::vector<Legs> beam_lines(const ProcessDescription& process);

/// Why the cross section is infinite, and the cuts that would cure it; nothing if it is finite.
/// The proof is an event in a singular limit that passes all cuts, so any combination of cuts that
/// closes the limits is accepted.
std::optional<std::string> find_divergence(const ProcessDescription& process,
                                           const Settings& settings);

}  // namespace caliburn
