#pragma once

#include <string_view>

#include "spec/diagram_request.h"

namespace caliburn {

/// Reads "all", "cc03", "nc02", "t-channel", or propagators as in "Z|A(3,4) H(5,6)".
/// Throws InputError.
DiagramRequest parse_diagram_request(std::string_view text);

}  // namespace caliburn
