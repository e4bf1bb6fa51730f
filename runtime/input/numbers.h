#pragma once

#include <cstdint>
#include <string>
#include <string_view>

namespace caliburn {

// All of these throw InputError, without a place, and none depends on the locale.

/// A decimal number in any C or Fortran spelling (+.5, 1., 1.D0, 1q-3), rewritten in the form
/// -1.25e-3 with all its digits.
std::string plain_decimal(std::string_view text);

/// A finite number, spelled as for plain_decimal().
double parse_real(std::string_view text);

/// A whole number from 0 to 2^64 - 1, exactly; 1e6, 2.5d5 and 1_000_000 are whole numbers too.
std::uint64_t parse_count(std::string_view text);

bool parse_flag(std::string_view text);

/// Whether a comma stands between two digits.
bool has_decimal_comma(std::string_view text);

}  // namespace caliburn
