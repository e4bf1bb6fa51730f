#include "input/numbers.h"

#include <algorithm>
#include <charconv>
#include <limits>

#include "base/messages.h"
#include "base/text.h"

namespace caliburn {
namespace {

struct Decimal {
  bool negative = false;
  std::string_view whole;
  std::string_view fraction;
  int exponent = 0;
};

std::string_view take_digits(std::string_view& rest) {
  const auto length = std::ranges::find_if_not(rest, is_digit) - rest.begin();
  const std::string_view digits = rest.substr(0, length);
  rest.remove_prefix(length);
  return digits;
}

bool take_one_of(std::string_view letters, std::string_view& rest) {
  if (rest.empty() || letters.find(rest.front()) == std::string_view::npos) return false;
  rest.remove_prefix(1);
  return true;
}

bool take_minus(std::string_view& rest) {
  return !take_one_of("+", rest) && take_one_of("-", rest);
}

[[noreturn]] void refuse_number(std::string_view text) {
  if (has_decimal_comma(text)) {
    refuse("{} has a comma; write a decimal point, and no thousands separator", in_quotes(text));
  }
  refuse("{} is not a finite number; write one such as 45, 0.985 or 1e-3", in_quotes(text));
}

[[noreturn]] void refuse_size(std::string_view text) {
  refuse("{} is beyond the range of double precision", in_quotes(text));
}

Decimal split_decimal(std::string_view text) {
  std::string_view rest = trimmed(text);
  Decimal number;
  number.negative = take_minus(rest);
  number.whole = take_digits(rest);
  if (take_one_of(".", rest)) number.fraction = take_digits(rest);
  if (number.whole.empty() && number.fraction.empty()) refuse_number(text);
  if (take_one_of("eEdDqQ", rest)) {
    const bool negative = take_minus(rest);
    const std::string_view digits = take_digits(rest);
    if (digits.empty()) refuse_number(text);
    std::int16_t size = 0;
    if (std::from_chars(digits.begin(), digits.end(), size).ec != std::errc()) refuse_size(text);
    number.exponent = negative ? -size : size;
  }
  if (!rest.empty()) refuse_number(text);
  return number;
}

}  // namespace

bool has_decimal_comma(std::string_view text) {
  for (std::size_t at = 1; at + 1 < text.size(); ++at) {
    if (text[at] == ',' && is_digit(text[at - 1]) && is_digit(text[at + 1])) return true;
  }
  return false;
}

std::string plain_decimal(std::string_view text) {
  const Decimal number = split_decimal(text);
  std::string plain = number.negative ? "-" : "";
  plain += number.whole.empty() ? "0" : number.whole;
  if (!number.fraction.empty()) (plain += '.') += number.fraction;
  if (number.exponent != 0) (plain += 'e') += std::to_string(number.exponent);
  return plain;
}

double parse_real(std::string_view text) {
  const std::string plain = plain_decimal(text);
  double value = 0;
  if (std::from_chars(plain.data(), plain.data() + plain.size(), value).ec != std::errc()) {
    refuse_size(text);
  }
  return value + 0.0;  // Turns -0 into 0.
}

std::uint64_t parse_count(std::string_view text) {
  std::string ungrouped(text);
  std::erase(ungrouped, '_');
  const Decimal number = split_decimal(ungrouped);
  std::string digits = std::string(number.whole) + std::string(number.fraction);
  if (digits.find_first_not_of('0') == std::string::npos) return 0;
  if (number.negative) refuse("{} is negative; give a whole number from 0 up", in_quotes(text));

  auto shift = number.exponent - std::ssize(number.fraction);
  for (; shift < 0 && digits.back() == '0'; ++shift) digits.pop_back();
  if (shift < 0) refuse("{} is not a whole number", in_quotes(text));
  digits.append(shift, '0');

  std::uint64_t count = 0;
  if (std::from_chars(digits.data(), digits.data() + digits.size(), count).ec != std::errc()) {
    refuse("{} is above the limit of {}", in_quotes(text),
           std::numeric_limits<std::uint64_t>::max());
  }
  return count;
}

bool parse_flag(std::string_view text) {
  const std::string word = lower_case(trimmed(text));
  if (word == "true" || word == "yes" || word == "on" || word == "1") return true;
  if (word == "false" || word == "no" || word == "off" || word == "0") return false;
  refuse("{} is neither true nor false", in_quotes(text));
}

}  // namespace caliburn
