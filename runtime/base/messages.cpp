#include "base/messages.h"

#include <fmt/format.h>

#include <algorithm>
#include <numeric>

#include "base/text.h"

namespace caliburn {
namespace {

constexpr std::size_t longest_quotation = 100;

std::size_t edit_distance(std::string_view from, std::string_view to) {
  std::vector<std::size_t> row(to.size() + 1);
  std::iota(row.begin(), row.end(), 0);
  for (const char letter : from) {
    std::size_t diagonal = row[0]++;
    for (std::size_t i = 1; i < row.size(); ++i) {
      const std::size_t replaced = diagonal + (letter == to[i - 1] ? 0 : 1);
      diagonal = row[i];
      row[i] = std::min({replaced, row[i] + 1, row[i - 1] + 1});
    }
  }
  return row.back();
}

}  // namespace

std::string formatted_from(fmt::string_view pattern, fmt::format_args arguments) {
  return fmt::vformat(pattern, arguments);
}

std::string in_quotes(std::string_view text) {
  std::string shown;
  for (const char letter : text) {
    if (shown.size() >= longest_quotation && !is_utf8_continuation(letter)) {
      shown += "...";
      break;
    }
    shown += is_control(letter) ? ' ' : letter;
  }
  return '"' + shown + '"';
}

std::string listed(const std::vector<std::string>& items, std::string_view last) {
  std::string text;
  for (std::size_t i = 0; i < items.size(); ++i) {
    if (i > 0) text += i + 1 < items.size() ? ", " : formatted(" {} ", last);
    text += items[i];
  }
  return text;
}

std::string nearest(std::string_view word, const std::vector<std::string>& candidates) {
  const std::string typed = lower_case(word.substr(0, longest_quotation));
  return *std::ranges::min_element(candidates, {}, [&](const std::string& candidate) {
    return edit_distance(typed, candidate);
  });
}

}  // namespace caliburn
