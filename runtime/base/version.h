#pragma once

#include <string_view>

namespace caliburn {

/// The Python package and the archives take their version from this line.
inline constexpr std::string_view version = "0.2.0";

}  // namespace caliburn
