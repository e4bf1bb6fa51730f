#include "input/point_parser.h"

#include <string>

#include "base/messages.h"
#include "base/text.h"
#include "input/numbers.h"

namespace caliburn {

std::optional<InputPoint> parse_point(std::string_view line) {
  const std::string plain = with_plain_signs(line.substr(0, line.find_first_of("#!")));
  const auto words = words_of(plain, " \t\f\v,;");
  if (words.empty()) return std::nullopt;

  // Commas may separate the numbers, but then they separate all: "1,5 2,5" could mean two things.
  if (has_decimal_comma(plain) && words_of(trimmed(plain), ",").size() != words.size()) {
    refuse("a number has a decimal comma; write a decimal point");
  }

  InputPoint point;
  if (words.size() != point.text.size()) {
    plain_decimal(words.front());  // A title is better reported as such than as a wrong count.
    refuse("{} numbers, but a point has 24: E px py pz of particles 1 to 6", words.size());
  }
  for (std::size_t i = 0; i < words.size(); ++i) point.text[i] = plain_decimal(words[i]);
  for (std::size_t i = 0; i < point.momenta.size(); ++i) {
    point.momenta[i] = {parse_real(words[4 * i]), parse_real(words[4 * i + 1]),
                        parse_real(words[4 * i + 2]), parse_real(words[4 * i + 3])};
  }
  return point;
}

}  // namespace caliburn
