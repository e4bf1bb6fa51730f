#include "checks/warnings.h"

#include <algorithm>

#include "checks/divergence.h"
#include "checks/resonances.h"
#include "input/messages.h"

namespace caliburn {
namespace {

constexpr double forward_cos = 0.9998;    // About one degree,
constexpr double forward_rapidity = 4.6;  // which is this rapidity.
constexpr double forward_pt = 1;
constexpr double hadronic_mass = 2;
constexpr double heavy_electron = 0.01;
constexpr double far_above_lep = 500;
constexpr double dominant_share = 0.25;
constexpr std::uint64_t few_points = 100;

bool can_go_forward(Legs line, const Settings& settings) {
  const Legs electron = line & final_legs;
  const auto window = [&](Observable::Kind kind, Legs particles) {
    return window_of({.kind = kind, .particles = particles}, settings.cuts);
  };
  const Window rapidity = window(Observable::Kind::rapidity, electron);
  const bool is_along_z = holds(line, 2) == settings.beams.electron_along_z;
  return window(Observable::Kind::cos, line).high.value > forward_cos &&
         window(Observable::Kind::pt, electron).low.value < forward_pt &&
         (is_along_z ? rapidity.high.value : -rapidity.low.value) > forward_rapidity;
}

/// A beam that can decay puts an exchanged fermion on its mass shell. Returns the pair that it
/// emits, or 0. The pole's residue goes as the mass to the fifth, and is nil for a real electron.
Legs beam_decay(const ProcessDescription& process, const ModelSettings& model, const Reach& reach) {
  const double electron_mass = model.masses[Flavour::e];
  for (const Propagator& line : process.propagators) {
    if (line.particle != Particle::fermion || (line.legs & beam_legs) == 0) continue;
    for (const Legs pair : {line.legs & final_legs, ~line.legs & final_legs}) {
      const double products = model.masses[line.flavour] + reach.least_mass(pair);
      if (electron_mass > heavy_electron && products < electron_mass) return pair;
    }
  }
  return 0;
}

}  // namespace

std::vector<std::string> physics_warnings(const ProcessDescription& process,
                                          const Settings& settings, const Reach& reach) {
  std::vector<std::string> warnings = higgs_width_warnings(process, settings.model);
  const bool alpha_is_fixed = settings.model.scheme == Scheme::complex_mass;
  const auto is_forward = [&](Legs line) { return can_go_forward(line, settings); };
  if (alpha_is_fixed && std::ranges::any_of(beam_lines(process), is_forward)) {
    warnings.emplace_back(
        "a forward electron radiates an almost real photon, but this scheme has a fixed alpha, "
        "about 4% above alpha(0); use model.scheme = \"running\", or cut on the electron's angle");
  }
  if (!alpha_is_fixed && settings.beams.sqrt_s >= far_above_lep) {
    warnings.push_back(formatted(
        "the running schemes break SU(2) gauge invariance, which grows with energy, and {:.6g} GeV "
        "is far above LEP energies; compare with model.scheme = \"complex-mass\"",
        settings.beams.sqrt_s));
  }
  for (const Legs pair : photon_pairs(process)) {
    if (!is_quark(process.flavour(first_of(pair))) || reach.least_mass(pair) >= hadronic_mass) {
      continue;
    }
    warnings.push_back(formatted(
        "{0} makes the quark pair ({1}) at hadronic masses, where free quarks do not describe it "
        "and the result depends on the quark masses; add a cut such as \"mass({1}) > 5\"",
        beam_lines(process).empty() ? "a photon" : "two-photon fusion", numbers_of(pair)));
    break;
  }
  if (const Legs pair = beam_decay(process, settings.model, reach); pair != 0) {
    warnings.push_back(formatted(
        "with this masses.e a beam can decay, which puts a pole inside phase space and makes the "
        "result meaningless; add the cut \"mass({}) > {:.3g}\"",
        numbers_of(pair), 1.1 * settings.model.masses[Flavour::e]));
  }
  for (const HistogramRequest& histogram : settings.histograms) {
    const Window range = reach.natural_range(histogram.observable);
    if (range.low.value != range.high.value) continue;
    warnings.push_back(
        formatted("with these beams and isr.mode, the histogram's {} is always {:.6g}",
                  in_quotes(histogram.text), range.low.value));
  }
  return warnings;
}

std::vector<std::string> result_warnings(const IntegrationResult& result) {
  if (result.passed_points < few_points) {
    return {
        formatted("only {} points have a weight, so a few weights dominate the error and it is "
                  "unreliable; use more points",
                  result.passed_points)};
  }
  if (result.largest_weight_share > dominant_share) {
    return {
        formatted("a few weights dominate the error (one point carries {:.0f}% of the "
                  "variance), so it is unreliable; use more points, or compare other seeds",
                  100 * result.largest_weight_share)};
  }
  return {};
}

}  // namespace caliburn
