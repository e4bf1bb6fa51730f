#include "input/guinea_pig_parser.h"

#include <algorithm>
#include <utility>

#include "base/limits.h"
#include "base/messages.h"
#include "base/text.h"
#include "input/numbers.h"

namespace caliburn {

void GuineaPigParser::add_line(std::string_view line) {
  const std::vector<std::string_view> words = words_of(line);
  if (words.empty() || words[0].starts_with('#') || words[0].starts_with('!')) return;
  if (has_started() && words.size() != columns_) {
    refuse("the line has {} columns and those before it {}; the file is cut short or damaged",
           words.size(), columns_);
  }
  if (words.size() < 2) refuse("the line does not start with two energies, parted by blanks");
  const double first = parse_real(words[0]);
  const double second = parse_real(words[1]);
  columns_ = words.size();
  // GuineaPig marks a particle of the opposite charge by the sign of its energy.
  if (first < 0 || second < 0) return;
  if (spectrum_.collisions.size() == limits::spectrum_collisions) {
    refuse("more than the limit of {} collisions; keep only so many lines",
           limits::spectrum_collisions);
  }
  spectrum_.collisions.push_back({second / nominal_[positron], first / nominal_[electron]});
}

Spectrum GuineaPigParser::finish() {
  if (spectrum_.collisions.empty()) {
    refuse("it holds neither a CIRCE2 record nor a GuineaPig line with two positive energies");
  }
  std::ranges::sort(spectrum_.collisions, {}, [](const PerBeam<double>& fractions) {
    return std::pair(fractions[positron] * fractions[electron], fractions.values);
  });
  return std::move(spectrum_);
}

}  // namespace caliburn
