#pragma once

#include <span>
#include <string>
#include <string_view>

#include "spec/results.h"

namespace caliburn {

/// One table for all histograms, a row for each bin, underflow and overflow included.
/// Store it with write_file() or an OutputFile.
std::string histograms_as_csv(std::span<const Histogram> histograms);

/// One Histo1D for each histogram, at the path /CALIBURN/name.
std::string histograms_as_yoda(const IntegrationResult& result, std::string_view process);

}  // namespace caliburn
