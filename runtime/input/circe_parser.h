#pragma once

#include <string_view>

#include "input/line_reader.h"
#include "spec/spectrum.h"

namespace caliburn {

bool starts_circe_record(std::string_view line);

/// Reads a CIRCE2 file to its end, from just after the first line of a record. Returns the
/// electron-positron histogram of the record nearest to `sqrt_s`. Throws InputError.
Spectrum parse_circe(LineReader& reader, double sqrt_s);

}  // namespace caliburn
