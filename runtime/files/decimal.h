#pragma once

#include <cstddef>

namespace caliburn {

/// The bytes that put_decimal() may touch.
inline constexpr std::size_t decimal_room = 32;

/// Writes a number so that it reads back exactly, as in -1.2345678901234567e-4, and returns the
/// end. It is several times faster than std::to_chars, because it does not seek the shortest form.
char* put_decimal(char* out, double value);

}  // namespace caliburn
