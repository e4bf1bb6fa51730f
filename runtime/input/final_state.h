#pragma once

#include <vector>

#include "spec/description.h"
#include "spec/physics_settings.h"

namespace caliburn {

/// The sum of the masses of some final particles.
double rest_mass(Legs particles, const ProcessDescription& process, const ModelSettings& model);

/// The pairs of final particles that a photon can split into.
std::vector<Legs> photon_pairs(const ProcessDescription& process);

/// Each final electron or positron together with the beam that it can continue.
std::vector<Legs> beam_lines(const ProcessDescription& process);

}  // namespace caliburn
