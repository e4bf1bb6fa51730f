#include <cstdlib>

#include "base/text.h"
#include "four_electrons.h"
#include "input/cut_parser.h"
#include "input/reach.h"
#include "input/resolve.h"
#include "target.h"

/// One cut a line, so that they can also contradict each other.
void parse(std::string_view bytes) {
  using namespace caliburn;
  static const Settings defaults = resolve({});
  Settings settings = defaults;
  for (const std::string_view line : words_of(bytes, "\n")) {
    const Cut& cut = settings.cuts.emplace_back(parse_cut(line));
    if (!(cut.low < cut.high)) std::abort();
  }
  Reach(four_electrons, settings).require_phase_space();
}
