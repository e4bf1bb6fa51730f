#pragma once

#include <memory>
#include <string>
#include <vector>

#include "input/line_reader.h"
#include "spec/physics_settings.h"

namespace caliburn {

/// Reads a CIRCE2 or a GuineaPig file, whichever its content is, for beams of these energies.
/// Throws InputError.
Spectrum parse_spectrum(LineReader& reader, const BeamSettings& beams);

/// Likewise, from beams.spectrum_file.
std::shared_ptr<const Spectrum> read_spectrum(const BeamSettings& beams);

/// Where a spectrum does not fit the beams.
std::vector<std::string> spectrum_warnings(const BeamSettings& beams);

/// If a list of collisions is too short for so many events.
std::vector<std::string> short_spectrum_warnings(const BeamSettings& beams, double events);

}  // namespace caliburn
