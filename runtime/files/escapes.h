#pragma once

#include <string>
#include <string_view>

namespace caliburn {

/// The text with U+FFFD for each byte of broken UTF-8 and each control character but tab and
/// newline. XML and YAML have no way to write those.
std::string printable(std::string_view text);

/// For the content of an element or a double-quoted attribute.
std::string xml_text(std::string_view text);

/// A quoted field, which a spreadsheet does not take for a formula.
std::string csv_text(std::string_view text);

/// A quoted scalar on one line.
std::string yaml_text(std::string_view text);

}  // namespace caliburn
