#include "input/warnings.h"

#include <algorithm>
#include <iterator>
#include <optional>

#include "base/messages.h"
#include "input/final_state.h"
#include "input/identical_particles.h"
#include "input/resonances.h"
#include "input/spectrum_file.h"
#include "spec/selected_diagrams.h"

namespace caliburn {
namespace {

constexpr double hadronic_mass = 2;
constexpr double heavy_electron = 0.01;
constexpr double far_above_lep = 500;

using Warning = std::optional<std::string>;

struct CheckedRun {
  const ProcessDescription& process;
  const RunSettings& settings;
  const Reach& reach;
  const SelectedDiagrams& selected;
};

Warning selection_breaks_charge(const CheckedRun& run) {
  const ModelSettings& model = run.settings.model;
  const auto is_forward = [&](Legs line) { return run.reach.can_go_forward(line); };
  if (conserves_charge(model.diagrams) ||
      std::ranges::none_of(beam_lines(run.process, model), is_forward)) {
    return {};
  }
  return formatted(
      "the diagrams {} are not gauge invariant, and the photon of a forward electron magnifies "
      "that without bound; use model.diagrams = \"t-channel\", or cut on the electron's angle",
      in_quotes(model.diagrams.text));
}

Warning running_at_high_energy(const CheckedRun& run) {
  const double sqrt_s = run.settings.beams.sqrt_s;
  if (!run.settings.model.runs() || sqrt_s < far_above_lep) return {};
  return formatted(
      "the running schemes break SU(2) gauge invariance, which grows with energy, and {:.6g} GeV "
      "is far above LEP energies; compare with model.scheme = \"complex-mass\"",
      sqrt_s);
}

Warning quarks_at_hadronic_masses(const CheckedRun& run) {
  for (const Legs pair : photon_pairs(run.process, run.settings.model)) {
    if (is_quark(run.process.flavour(first_of(pair))) &&
        run.reach.least_mass(pair) < hadronic_mass) {
      return formatted(
          "{0} makes the quark pair ({1}) at hadronic masses, where free quarks do not describe it "
          "and the result depends on the quark masses; add a cut such as \"mass({1}) > 5\"",
          beam_lines(run.process, run.settings.model).empty() ? "a photon" : "two-photon fusion",
          numbers_of(pair));
    }
  }
  return {};
}

/// The pole itself is left out, but the result then depends on how much of it.
Warning fermion_decay(const CheckedRun& run) {
  const ModelSettings& model = run.settings.model;
  for (const Propagator& line : run.selected.propagators()) {
    if (!line.is_stable_outgoing_fermion()) continue;
    const double mass = model.masses[line.flavour];
    const bool shows = mass > run.settings.least_visible_decay_mass();
    if (shows && run.reach.least_mass(line.legs) < mass &&
        mass < run.reach.greatest_mass(line.legs)) {
      return formatted(
          "the particles ({0}) can come from the decay of a {1}, which is two-fermion production; "
          "its pole is left out, but the tails are in the result; add the cut \"mass({0}) > "
          "{2:.3g}\"",
          numbers_of(line.legs), data_of(line.flavour).name, 1.1 * mass);
    }
  }
  return {};
}

/// A beam that can decay puts an exchanged fermion on its mass shell. The pole's residue goes as
/// the mass to the fifth, and is nil for a real electron.
Warning beam_decay(const CheckedRun& run) {
  const ByFlavour<double>& masses = run.settings.model.masses;
  if (masses[Flavour::e] < std::min(heavy_electron, run.settings.beams.sqrt_s / 15)) return {};
  for (const Propagator& line : run.selected.propagators()) {
    if (line.particle != Particle::fermion || (line.legs & beam_legs) == 0) continue;
    for (const Legs pair : {line.legs & final_legs, ~line.legs & final_legs}) {
      if (masses[line.flavour] + run.reach.least_mass(pair) >= masses[Flavour::e]) continue;
      return formatted(
          "with this masses.e a beam can decay, which puts a pole inside phase space and makes the "
          "result meaningless; add the cut \"mass({}) > {:.3g}\"",
          numbers_of(pair), 1.1 * masses[Flavour::e]);
    }
  }
  return {};
}

Warning constant_histogram(const CheckedRun& run) {
  for (const HistogramRequest& histogram : run.settings.histograms) {
    const std::vector<Observable> matches = matches_of(histogram.observable, run.process);
    if (matches.size() != 1) continue;
    const Window range = run.reach.natural_range(matches.front());
    if (range.low.value != range.high.value) continue;
    return formatted("with these beams and isr.mode, the histogram's {} is always {:.6g}",
                     in_quotes(histogram.text), range.low.value);
  }
  return {};
}

}  // namespace

std::vector<std::string> physics_warnings(const ProcessDescription& process,
                                          const RunSettings& settings, const Reach& reach) {
  const SelectedDiagrams selected(process, settings.model);
  std::vector<std::string> warnings = higgs_width_warnings(process, settings.model, reach);
  for (const auto check :
       {selection_breaks_charge, running_at_high_energy, quarks_at_hadronic_masses, fermion_decay,
        beam_decay, constant_histogram}) {
    if (const Warning warning = check({process, settings, reach, selected}))
      warnings.push_back(*warning);
  }
  if (const Warning warning = identical_particle_warning(process, settings)) {
    warnings.push_back(*warning);
  }
  std::ranges::move(spectrum_warnings(settings.beams), std::back_inserter(warnings));
  return warnings;
}

}  // namespace caliburn
