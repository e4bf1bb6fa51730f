#pragma once

#include <map>
#include <string>
#include <string_view>

#include "spec/description.h"
#include "spec/settings.h"

namespace caliburn {

/// Each scope holds the one before it.
enum class Scope {
  physics,  ///< What the cross section depends on.
  grids,    ///< What the warm-up adapts to.
  digits,   ///< What the digits and the events of a run depend on.
};

/// For a key of the card, such as "beams.sqrt_s".
bool is_in_scope(std::string_view key, Scope scope);

/// The keys of a scope with their values, each on one line. The program's version is not among
/// them, since later releases must open what this one stores.
using Dependencies = std::map<std::string, std::string>;

Dependencies dependencies_of(const Sample& sample, const Settings& settings, Scope scope);

/// A line "key = value" for each.
std::string as_lines(const Dependencies& dependencies);

/// A hash of those lines, in 16 hexadecimal digits.
std::string fingerprint_of(const Dependencies& dependencies);

/// Of the file given to CUTS=, whose build defines this function anew. Empty without one.
const char* user_cuts_checksum();

}  // namespace caliburn
