#pragma once

#include <string>
#include <vector>

#include "files/file_header.h"
#include "spec/physics_settings.h"

namespace caliburn {

/// The masses and widths of the W and Z on which the model and MadGraph's <slha> in a header
/// disagree, each as "model.mass_w = 80.419" with the file's value.
std::vector<std::string> differing_slha_inputs(const FileHeader& header,
                                               const ModelSettings& model);

}  // namespace caliburn
