#include "base/text.h"

#include <algorithm>
#include <array>
#include <utility>

namespace caliburn {

std::string_view trimmed(std::string_view text) {
  const std::size_t first = text.find_first_not_of(blanks);
  if (first == std::string_view::npos) return {};
  return text.substr(first, text.find_last_not_of(blanks) - first + 1);
}

std::string lower_case(std::string_view text) {
  std::string lower(text);
  for (char& letter : lower) {
    if (letter >= 'A' && letter <= 'Z') letter = static_cast<char>(letter - 'A' + 'a');
  }
  return lower;
}

std::string_view unquoted(std::string_view text) {
  const bool enclosed = text.size() >= 2 && text.front() == text.back() &&
                        (text.front() == '"' || text.front() == '\'');
  return enclosed ? text.substr(1, text.size() - 2) : text;
}

std::vector<std::string_view> words_of(std::string_view text, std::string_view separators) {
  std::vector<std::string_view> words;
  for (std::size_t start = text.find_first_not_of(separators); start != std::string_view::npos;) {
    const std::size_t end = text.find_first_of(separators, start);
    words.push_back(text.substr(start, end - start));
    start = text.find_first_not_of(separators, end);
  }
  return words;
}

std::string with_plain_signs(std::string_view text) {
  static constexpr std::array<std::pair<std::string_view, std::string_view>, 4> signs{
      {{"\u00a0", " "}, {"\u2212", "-"}, {"\u2264", "<="}, {"\u2265", ">="}}};
  std::string plain(text);
  for (const auto& [typeset, typed] : signs) {
    for (std::size_t at = plain.find(typeset); at != std::string::npos;
         at = plain.find(typeset, at)) {
      plain.replace(at, typeset.size(), typed);
    }
  }
  return plain;
}

}  // namespace caliburn
