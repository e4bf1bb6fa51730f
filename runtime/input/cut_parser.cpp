#include "input/cut_parser.h"

#include <algorithm>
#include <limits>
#include <string>
#include <vector>

#include "base/limits.h"
#include "base/messages.h"
#include "base/text.h"
#include "input/encoding.h"
#include "input/numbers.h"
#include "input/observable_parser.h"

namespace caliburn {
namespace {

constexpr double infinity = std::numeric_limits<double>::infinity();

[[noreturn]] void refuse_form() {
  refuse(R"(write one comparison for each cut, as in "mass(5,6) > 45" or "60 < mass(5,6) < 100")");
}

/// The two or three terms of the comparison, smallest first.
std::vector<std::string_view> ascending_terms(std::string_view text) {
  const bool descending = text.find('>') != std::string_view::npos;
  if (descending == (text.find('<') != std::string_view::npos)) refuse_form();
  std::vector<std::string_view> terms;
  for (std::size_t sign = 0; sign != std::string_view::npos;) {
    sign = text.find_first_of("<>");
    terms.push_back(trimmed(text.substr(0, sign)));
    if (terms.size() > 3 || terms.back().empty()) refuse_form();
    text.remove_prefix(sign + 1);
    if (text.starts_with('=')) text.remove_prefix(1);
  }
  if (descending) std::ranges::reverse(terms);
  return terms;
}

bool is_bound(std::string_view term) {
  return !(is_letter(term.front()) || term.front() == '|') || term == "nan" || term == "inf";
}

double parse_bound(std::string_view term) {
  if (term.ends_with("gev")) term.remove_suffix(3);
  return parse_real(term);
}

Cut parse_comparison(std::string_view text) {
  if (text.size() > limits::line_bytes) {
    refuse("it is longer than the limit of {} bytes", limits::line_bytes);
  }
  const std::string plain = lower_case(with_plain_signs(text));
  const auto terms = ascending_terms(plain);
  if (std::ranges::count_if(terms, is_bound) != std::ssize(terms) - 1) refuse_form();
  const std::size_t middle = is_bound(terms[0]) ? 1 : 0;
  if (is_bound(terms[middle]) || terms.size() > middle + 2) refuse_form();

  Cut cut{parse_observable(terms[middle]), -infinity, infinity, as_utf8(trimmed(text))};
  if (middle == 1) cut.low = parse_bound(terms[0]);
  if (middle + 1 < terms.size()) cut.high = parse_bound(terms.back());
  if (cut.low >= cut.high) refuse("no value is both above {} and below {}", cut.low, cut.high);
  return cut;
}

}  // namespace

Cut parse_cut(std::string_view text) {
  return at_place("cut " + in_quotes(text), [&] { return parse_comparison(text); });
}

}  // namespace caliburn
