#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "input/request.h"
#include "spec/physics_settings.h"

namespace caliburn {

/// What "pdg" meant in version 0.1, which stored files may have relied on.
inline constexpr std::string_view first_pdg_preset = "pdg-0.1";

const std::vector<std::string>& preset_names();

/// The independent inputs of a preset.
ModelSettings preset_named(std::string_view name);

/// Makes pole values of the W and Z masses and widths that `request` gives as measured ones.
void convert_measured_values(ModelSettings& model, const Request& request);

/// Fills in what follows from the other inputs, unless `request` sets it: Yukawa and loop masses,
/// and widths.
void derive_dependent_inputs(ModelSettings& model, const Request& request);

}  // namespace caliburn
