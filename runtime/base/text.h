#pragma once

#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

namespace caliburn {

// Unlike <cctype>, none of these depends on the locale.

inline constexpr std::string_view blanks = " \t\f\v\r\n";

constexpr bool is_ascii(char letter) { return static_cast<unsigned char>(letter) < 0x80; }

constexpr bool is_digit(char letter) { return letter >= '0' && letter <= '9'; }

constexpr bool is_letter(char letter) {
  return (letter >= 'a' && letter <= 'z') || (letter >= 'A' && letter <= 'Z');
}

constexpr bool is_name_letter(char letter) {
  return is_letter(letter) || is_digit(letter) || letter == '_';
}

constexpr bool is_control(char letter) {
  return static_cast<unsigned char>(letter) < ' ' || letter == '\x7f';
}

constexpr bool is_utf8_continuation(char letter) {
  return (static_cast<unsigned char>(letter) & 0xC0U) == 0x80U;
}

/// 64-bit FNV-1a.
constexpr std::uint64_t hash_of(std::string_view bytes) {
  std::uint64_t hash = 0xcbf29ce484222325;
  for (const unsigned char byte : bytes) hash = (hash ^ byte) * 0x100000001b3;
  return hash;
}

std::string_view trimmed(std::string_view text);
std::string lower_case(std::string_view text);

/// Without one enclosing pair of single or double quotes.
std::string_view unquoted(std::string_view text);

/// The non-empty runs of text between separators.
std::vector<std::string_view> words_of(std::string_view text, std::string_view separators = blanks);

/// Replaces what a copy from a paper or web page brings along: the no-break space, the minus sign
/// and the signs for "at most" and "at least".
std::string with_plain_signs(std::string_view text);

}  // namespace caliburn
