#pragma once

#include <string>
#include <string_view>

namespace caliburn {

/// Appends a whole deflate stream (RFC 1951). Any bytes will do, but it is made for tables of
/// numbers: it seeks repeats only from the starts of words, where general compressors spend most of
/// their time searching inside random digits.
void append_deflated(std::string& bytes, std::string_view text);

}  // namespace caliburn
