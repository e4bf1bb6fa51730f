#pragma once

#include <vector>

#include "spec/description.h"
#include "spec/physics_settings.h"

namespace caliburn {

/// The sum of the masses of some final particles.
double rest_mass(Legs particles, const ProcessDescription& process, const ModelSettings& model);

/// The pairs of final particles that a photon or gluon of the selected diagrams splits into.
std::vector<Legs> photon_pairs(const ProcessDescription& process, const ModelSettings& model);

/// Each final electron or positron together with the beam that it continues, where those send
/// out a photon in the selected diagrams.
std::vector<Legs> beam_lines(const ProcessDescription& process, const ModelSettings& model);

}  // namespace caliburn
