#pragma once

#include <string>
#include <string_view>

namespace caliburn {

/// Throws InputError for the two kinds of text that toml++ 3.3 cannot be given safely: deep dotted
/// keys, which overflow its stack, and a non-ASCII letter where it looks for a blank.
void screen_toml(std::string_view text, const std::string& source);

}  // namespace caliburn
