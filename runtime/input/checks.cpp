#include "input/checks.h"

#include <algorithm>

#include "base/messages.h"
#include "input/divergence.h"
#include "input/reach.h"
#include "input/resonances.h"
#include "input/warnings.h"

namespace caliburn {
namespace {

void check_beams(const RunSettings& settings) {
  const double electron_mass = settings.model.masses[Flavour::e];
  if (electron_mass == 0 && std::ranges::count(settings.isr.mode, IsrMode::off) < 2) {
    refuse(
        "isr.mode: ISR grows with ln(1/me) and needs a non-zero electron mass; give masses.e a "
        "value (in a binary without MASSLESS=e), or turn ISR off");
  }
  if (std::ranges::min(settings.beams.energy) <= electron_mass) {
    refuse("beams: a beam energy of {:.7g} GeV is below the threshold set by the electron mass",
           std::ranges::min(settings.beams.energy));
  }
}

}  // namespace

void check_matrix_element(const ProcessDescription& process, const RunSettings& settings) {
  if (settings.model.scheme != Scheme::complex_mass && process.gauge != "unitary") {
    refuse(
        "model.scheme: the running schemes exist in the unitary gauge only, and this binary was "
        "built with GAUGE={}; use \"complex-mass\" or build without that",
        process.gauge);
  }
}

std::vector<std::string> check_integration(const ProcessDescription& process,
                                           const RunSettings& settings) {
  check_matrix_element(process, settings);
  const Reach reach(process, settings);
  reach.require_phase_space();
  check_beams(settings);
  if (settings.integration.volume) {
    return {
        "integration.volume is on, so the result is the phase-space volume, not a cross section"};
  }
  require_widths(process, settings, reach);

  std::vector<std::string> warnings = physics_warnings(process, settings, reach);
  if (const auto divergence = find_divergence(process, settings)) {
    if (process.user_cuts.empty()) throw InputError(*divergence);
    warnings.push_back(
        formatted("unless {} prevents it, {}", in_quotes(process.user_cuts), *divergence));
  }
  return warnings;
}

}  // namespace caliburn
