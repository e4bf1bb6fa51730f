#include "input/checks.h"

#include <algorithm>

#include "base/messages.h"
#include "input/divergence.h"
#include "input/reach.h"
#include "input/resonances.h"
#include "input/warnings.h"
#include "spec/selected_diagrams.h"

namespace caliburn {
namespace {

void check_beams(const RunSettings& settings) {
  const double electron_mass = settings.model.masses[Flavour::e];
  if (electron_mass == 0 && std::ranges::count(settings.isr.mode, IsrMode::off) < 2) {
    refuse(
        "isr.mode: ISR grows with ln(1/me) and needs a non-zero electron mass; give masses.e a "
        "value (in a binary without MASSLESS=e), or turn ISR off");
  }
  if (std::ranges::count(settings.isr.mode, IsrMode::pt) == 1 &&
      std::ranges::count(settings.isr.mode, IsrMode::recoil) == 1) {
    refuse(R"(isr.mode: "pt" and "recoil" are two models of the same pt; use one for both beams)");
  }
  if (std::ranges::min(settings.beams.energy) <= electron_mass) {
    refuse("beams: a beam energy of {:.7g} GeV is below the threshold set by the electron mass",
           std::ranges::min(settings.beams.energy));
  }
}

}  // namespace

void check_matrix_element(const ProcessDescription& process, const RunSettings& settings) {
  const ModelSettings& model = settings.model;
  const bool selects = model.diagrams.kind != DiagramRequest::Kind::all;
  const auto require_unitary_gauge = [&](bool needs_it, std::string_view what,
                                         std::string_view cure) {
    if (!needs_it || process.gauge == "unitary") return;
    refuse(
        "{} in the unitary gauge only, and this binary was built with GAUGE={}; use {} or build "
        "without that",
        what, process.gauge, cure);
  };
  require_unitary_gauge(selects, "model.diagrams: a selection is defined", "\"all\"");
  require_unitary_gauge(model.scheme != Scheme::complex_mass, "model.scheme: this scheme exists",
                        "\"complex-mass\"");
  require_unitary_gauge(model.is_anomalous(), "anomalous triple gauge couplings exist",
                        "the Standard Model's");
  if (selects && SelectedDiagrams(process, model).diagrams().empty()) {
    throw NoDiagram(
        formatted("model.diagrams: {} leaves no diagram of {}; check the particles' "
                  "numbers, model.higgs and model.qcd, or use \"all\"",
                  in_quotes(model.diagrams.text), process.name));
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
