#pragma once

#include <string_view>

#include "spec/observable.h"

namespace caliburn {

/// Reads "mass(5,6)", "abs(cos(1,3))", "sqrt_shat" or "photon_pt(1)". Throws InputError.
Observable parse_observable(std::string_view text);

}  // namespace caliburn
