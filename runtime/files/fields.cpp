#include "files/fields.h"

#include <charconv>
#include <cmath>

#include "base/messages.h"
#include "input/numbers.h"

namespace caliburn {
namespace {

bool is_blank(char letter) { return static_cast<unsigned char>(letter) <= ' '; }

template <class Number>
bool parse_whole(std::string_view text, Number& value) {
  const auto [end, error] = std::from_chars(text.begin(), text.end(), value);
  return error == std::errc() && end == text.end();
}

}  // namespace

bool Fields::at_end() {
  while (!rest_.empty() && is_blank(rest_.front())) rest_.remove_prefix(1);
  return rest_.empty();
}

std::string_view Fields::word() {
  if (at_end() || rest_.front() == '<') refuse("a field is missing");
  std::size_t size = 1;
  while (size < rest_.size() && !is_blank(rest_[size]) && rest_[size] != '<') ++size;
  last_ = rest_.substr(0, size);
  rest_.remove_prefix(size);
  return last_;
}

int Fields::integer() {
  std::string_view text = word();
  if (text.starts_with('+')) text.remove_prefix(1);
  int value = 0;
  if (!parse_whole(text, value)) refuse("{} is not an integer", in_quotes(last_));
  return value;
}

double Fields::real() {
  double value = 0;
  // The slow way knows Fortran's spellings, and says what is wrong.
  return parse_whole(word(), value) && std::isfinite(value) ? value : parse_real(last_);
}

}  // namespace caliburn
