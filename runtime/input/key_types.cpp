#include "input/key_types.h"

#include <algorithm>
#include <utility>

#include "base/messages.h"
#include "base/text.h"
#include "input/numbers.h"

namespace caliburn {
namespace {

const std::vector<std::string>& arithmetic_words() {
  static const std::vector<std::string> words{"auto", "double", "quad"};
  return words;
}

double parse_within(std::string_view text, const Range& range) {
  const double value = parse_real(with_plain_signs(text));
  if (value < range.low || (value == range.low && !range.includes_low)) {
    refuse("{} is {}; it must be {} {}", value,
           value < 0 && range.low == 0 ? "negative" : "too low",
           range.includes_low ? "at least" : "above", range.low);
  }
  if (value > range.high) refuse("{} is too high; it must be at most {}", value, range.high);
  return value;
}

Arithmetic parse_arithmetic(std::string_view text) {
  const auto word = std::ranges::find(arithmetic_words(), lower_case(text));
  if (word != arithmetic_words().end()) {
    return {static_cast<Arithmetic::Kind>(word - arithmetic_words().begin())};
  }
  const std::uint64_t digits = !text.empty() && is_digit(text.front()) ? parse_count(text) : 0;
  if (digits < 1 || digits > Arithmetic::most_digits) {
    refuse("{} is not auto, double, quad or a number of digits from 1 to {}", in_quotes(text),
           Arithmetic::most_digits);
  }
  return {Arithmetic::Kind::digits, static_cast<int>(digits)};
}

}  // namespace

Key real_key(std::string name, double& field, Range range) {
  return {std::move(name),
          [&field, range](std::string_view text) { field = parse_within(text, range); },
          [&field] { return Scalar(field); },
          {}};
}

Key real_or_word_key(std::string name, double& field, Range range, const std::string& word) {
  return {std::move(name),
          [&field, range, word](std::string_view text) {
            field = lower_case(trimmed(text)) == word ? 0 : parse_within(text, range);
          },
          [&field, word] { return field == 0 ? Scalar(word) : Scalar(field); },
          {}};
}

Key count_key(std::string name, std::uint64_t& field, std::uint64_t least) {
  return {std::move(name),
          [&field, least](std::string_view text) {
            field = parse_count(text);
            if (field < least) refuse("{} is too low; it must be at least {}", field, least);
          },
          [&field] { return Scalar(field); },
          {}};
}

Key integer_key(std::string name, int& field, int most) {
  return {std::move(name),
          [&field, most](std::string_view text) {
            const std::uint64_t count = parse_count(text);
            if (std::cmp_greater(count, most)) refuse("{} is above the limit of {}", count, most);
            field = static_cast<int>(count);
          },
          [&field] { return Scalar(static_cast<std::uint64_t>(field)); },
          {}};
}

Key flag_key(std::string name, bool& field) {
  return {std::move(name),
          [&field](std::string_view text) { field = parse_flag(text); },
          [&field] { return Scalar(field); },
          {}};
}

Key path_key(std::string name, std::string& field) {
  return {std::move(name),
          [&field](std::string_view text) {
            if (std::ranges::any_of(text, is_control)) {
              refuse("the path {} holds a control character; separate directories with /",
                     in_quotes(text));
            }
            field = text;
          },
          [&field] { return Scalar(field); },
          {}};
}

Key arithmetic_key(std::string name, Arithmetic& field) {
  return {std::move(name),
          [&field](std::string_view text) { field = parse_arithmetic(text); },
          [&field] {
            return field.kind == Arithmetic::Kind::digits
                       ? Scalar(static_cast<std::uint64_t>(field.digits))
                       : Scalar(arithmetic_words()[static_cast<std::size_t>(field.kind)]);
          },
          {}};
}

std::size_t parse_choice(std::string_view text, const std::vector<std::string>& words) {
  std::string word = lower_case(trimmed(text));
  std::ranges::replace(word, '_', '-');
  const auto found = std::ranges::find(words, word);
  if (found == words.end()) {
    refuse("{} is not {}; did you mean \"{}\"?", in_quotes(text), listed(words),
           nearest(word, words));
  }
  return found - words.begin();
}

}  // namespace caliburn
