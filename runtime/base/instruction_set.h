#pragma once

#include <string_view>

namespace caliburn {

/// The vector instructions in use, such as "avx512", and the events that they hold at once.
std::string_view instruction_set();
int simd_lanes();

}  // namespace caliburn
