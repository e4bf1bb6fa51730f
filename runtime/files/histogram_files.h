#pragma once

#include <string>
#include <string_view>

#include "spec/results.h"

namespace caliburn {

// A variation's histograms follow the nominal ones, named as Rivet does: "w_mass[heavier_w]".

/// One table for all histograms, a row for each bin, underflow and overflow included.
/// Store it with write_file() or an OutputFile.
std::string histograms_as_csv(const IntegrationResult& result);

/// One Histo1D for each histogram, at the path /CALIBURN/name.
std::string histograms_as_yoda(const IntegrationResult& result, std::string_view process);

}  // namespace caliburn
