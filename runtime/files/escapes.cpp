#include "files/escapes.h"

#include <array>
#include <bit>
#include <initializer_list>
#include <utility>

namespace caliburn {
namespace {

bool is_printable(char32_t code) {
  if (code < 0xA0) return code == '\t' || code == '\n' || (code >= ' ' && code <= '~');
  const bool surrogate = code >= 0xD800 && code <= 0xDFFF;
  return !surrogate && code != 0xFFFE && code != 0xFFFF && code <= 0x10FFFF;
}

/// The bytes in the first character, or 0 if it is broken or unprintable.
std::size_t printable_length(std::string_view text) {
  const auto lead = static_cast<unsigned char>(text.front());
  const std::size_t length = std::countl_one(lead);
  if (length == 0) return is_printable(lead) ? 1 : 0;
  if (length == 1 || length > 4 || length > text.size()) return 0;

  char32_t code = lead & (0x7FU >> length);
  for (const char next : text.substr(1, length - 1)) {
    const auto byte = static_cast<unsigned char>(next);
    if (std::countl_one(byte) != 1) return 0;
    code = (code << 6U) | (byte & 0x3FU);
  }
  constexpr std::array<char32_t, 5> lowest_code{0, 0, 0x80, 0x800, 0x10000};
  return code >= lowest_code[length] && is_printable(code) ? length : 0;
}

using Escape = std::pair<char, std::string_view>;

std::string escaped(std::string_view text, std::initializer_list<Escape> escapes) {
  std::string result;
  for (const char character : printable(text)) {
    std::string_view spelling(&character, 1);
    for (const auto& [special, replacement] : escapes) {
      if (character == special) spelling = replacement;
    }
    result += spelling;
  }
  return result;
}

}  // namespace

std::string printable(std::string_view text) {
  std::string result;
  while (!text.empty()) {
    const std::size_t length = printable_length(text);
    result += length > 0 ? text.substr(0, length) : "\xEF\xBF\xBD";
    text.remove_prefix(length > 0 ? length : 1);
  }
  return result;
}

std::string xml_text(std::string_view text) {
  return escaped(text, {{'&', "&amp;"}, {'<', "&lt;"}, {'>', "&gt;"}, {'"', "&quot;"}});
}

std::string csv_text(std::string_view text) {
  const std::size_t first = text.find_first_not_of(" \t\n");
  const bool like_formula = first != std::string_view::npos && text.find_first_of("=+-@") == first;
  return (like_formula ? "\"'" : "\"") + escaped(text, {{'"', "\"\""}}) + "\"";
}

std::string yaml_text(std::string_view text) {
  return '"' + escaped(text, {{'\\', "\\\\"}, {'"', "\\\""}, {'\n', "\\n"}, {'\t', "\\t"}}) + '"';
}

}  // namespace caliburn
