#pragma once

#include "spec/physics_settings.h"

namespace caliburn {

// Widths in GeV, from the model's couplings and masses and at its order.

double w_width(const ModelSettings& model);
double z_width(const ModelSettings& model);
double top_width(const ModelSettings& model);

/// H -> f fbar in the limit of light fermions.
double higgs_width_to(Flavour flavour, double yukawa_mass, const ModelSettings& model);
/// The same with the flavour's own Yukawa mass, and its mass in the phase space.
double higgs_width_to(Flavour flavour, const ModelSettings& model);

}  // namespace caliburn
