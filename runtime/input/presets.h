#pragma once

#include <string_view>

#include "input/request.h"
#include "spec/settings.h"

namespace caliburn {

/// The independent inputs of "pdg" or "lep2".
ModelSettings preset_named(std::string_view name);

/// Fills in what follows from the other inputs, unless `request` sets it: Yukawa and loop masses,
/// and the widths that lep2 takes from a formula.
void derive_dependent_inputs(ModelSettings& model, const Request& request);

/// The tree-level width of H -> f fbar in the limit of light fermions.
double higgs_width_to(Flavour flavour, double yukawa_mass, const ModelSettings& model);

}  // namespace caliburn
