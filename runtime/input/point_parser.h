#pragma once

#include <array>
#include <optional>
#include <string_view>

#include "amplitude/text_me2.h"
#include "base/four_momentum.h"

namespace caliburn {

struct InputPoint {
  TextPoint text;                               ///< With all digits.
  std::array<FourMomentum<double>, 6> momenta;  ///< Rounded, for the checks.
};

/// Reads one line of me2's input; a blank line or a comment gives nothing. Throws InputError.
std::optional<InputPoint> parse_point(std::string_view line);

}  // namespace caliburn
