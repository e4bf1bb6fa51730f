#include "input/toml_screen.h"

#include <algorithm>

#include "base/limits.h"
#include "base/messages.h"
#include "base/text.h"

namespace caliburn {
namespace {

/// The length of the comment, string or single letter that `text` starts with.
std::size_t token_length(std::string_view text) {
  if (text.front() == '#') return std::min(text.find('\n'), text.size());
  if (text.front() != '"' && text.front() != '\'') return 1;
  const bool is_triple = text.starts_with(R"(""")") || text.starts_with("'''");
  const std::string_view quote = text.substr(0, is_triple ? 3 : 1);
  for (std::size_t at = quote.size(); at < text.size(); ++at) {
    if (text.substr(at).starts_with(quote)) {
      return is_triple ? std::min(text.find_first_not_of(quote, at), text.size()) : at + 1;
    }
    if (text[at] == '\n' && !is_triple) return at;
    if (text[at] != '\\' || quote.front() != '"') continue;
    const std::size_t next = text.find_first_not_of(blanks, ++at);
    if (next != std::string_view::npos && !is_ascii(text[next])) {
      refuse("a backslash starts an escape here; put the text in single quotes");
    }
  }
  return text.size();
}

/// toml++ reads a number up to a blank or a closing mark, and sees no string inside it.
bool is_in_number(std::string_view text, std::size_t at, bool was_in_number) {
  if (std::string_view(" \t\r\n]},#").find(text[at]) != std::string_view::npos) return false;
  const bool can_start = is_digit(text[at]) || text[at] == '+' || text[at] == '-';
  return was_in_number || (can_start && (at == 0 || !is_name_letter(text[at - 1])));
}

}  // namespace

void screen_toml(std::string_view text, const std::string& source) {
  std::size_t at = 0;
  int brackets = 0;
  int dots = 0;
  bool in_number = false;
  try {
    for (; at < text.size(); at += token_length(text.substr(at))) {
      const char letter = text[at];
      if (letter == '[' || letter == '{') ++brackets;
      if (letter == ']' || letter == '}') --brackets;
      if (letter == '.') ++dots;
      if (letter == '=' || letter == ',' || letter == '\n') dots = 0;
      if (brackets + dots > limits::nesting) {
        refuse("the card is nested beyond the limit of {} levels", limits::nesting);
      }
      in_number = is_in_number(text, at, in_number);
      if (in_number && (letter == '"' || letter == '\'')) refuse("a number has a quote in it");
      if (!is_ascii(letter)) {
        refuse(
            "{} starts with a non-ASCII character, such as a pasted no-break space, minus sign or "
            "curly quote; retype it",
            in_quotes(text.substr(at, text.find('\n', at) - at)));
      }
    }
  } catch (const InputError& error) {
    refuse("{}:{}: {}", source, 1 + std::ranges::count(text.substr(0, at), '\n'), error.what());
  }
}

}  // namespace caliburn
