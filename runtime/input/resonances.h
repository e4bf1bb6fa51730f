#pragma once

#include <string>
#include <vector>

#include "input/reach.h"
#include "spec/description.h"
#include "spec/physics_settings.h"

namespace caliburn {

struct Resonance {
  std::string_view name;
  std::string_view key;
  double mass;
  double width;
};

/// For a W, a Z, the Higgs, or the top as the one fermion with a width.
Resonance resonance_of(Particle particle, const ModelSettings& model);

/// The selected propagators with a width that can be on shell.
std::vector<Propagator> resonances_in_reach(const ProcessDescription& process,
                                            const PhysicsSettings& settings);

/// Throws InputError if a propagator without a width can go on shell.
void require_widths(const ProcessDescription& process, const PhysicsSettings& settings,
                    const Reach& reach);

/// One for each Higgs decay in the process whose partial width exceeds the total, or else one
/// for a width that belongs to another mass.
std::vector<std::string> higgs_width_warnings(const ProcessDescription& process,
                                              const ModelSettings& model, const Reach& reach);

}  // namespace caliburn
