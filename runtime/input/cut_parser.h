#pragma once

#include <string_view>

#include "spec/observable.h"

namespace caliburn {

/// Reads "x > a", "a < x" or "a < x < b", with any of < <= > >=. Throws InputError.
Cut parse_cut(std::string_view text);

}  // namespace caliburn
