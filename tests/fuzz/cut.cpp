#include <cmath>
#include <cstdlib>

#include "base/text.h"
#include "four_electrons.h"
#include "input/cut_parser.h"
#include "input/identical_particles.h"
#include "input/reach.h"
#include "input/resolve.h"
#include "spec/implied_limits.h"
#include "target.h"

/// One cut a line, so that they can also contradict each other.
void parse(std::string_view bytes) {
  using namespace caliburn;
  static const Settings defaults = resolve({});
  Settings settings = defaults;
  for (const std::string_view line : words_of(bytes, "\n")) {
    settings.cuts.push_back(parse_cut(line));
  }
  const Criterion criterion = criterion_of(settings.cuts, four_electrons);
  for (const Limit& limit : implied_limits(criterion, four_electrons, settings)) {
    if (std::isnan(limit.low) || std::isnan(limit.high)) std::abort();
  }
  identical_particle_warning(four_electrons, settings);
  Reach(four_electrons, settings).require_phase_space();
}
