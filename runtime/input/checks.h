#pragma once

#include <string>
#include <vector>

#include "spec/description.h"
#include "spec/sampling_settings.h"

namespace caliburn {

/// Throws InputError if this binary has no matrix element for the model.
void check_matrix_element(const ProcessDescription& process, const RunSettings& settings);

/// Throws InputError if there is no finite cross section to integrate, and returns the warnings.
std::vector<std::string> check_integration(const ProcessDescription& process,
                                           const RunSettings& settings);

}  // namespace caliburn
