#include "input/resonances.h"

#include <algorithm>
#include <cmath>
#include <map>
#include <numbers>

#include "base/messages.h"
#include "input/presets.h"
#include "spec/decay_widths.h"
#include "spec/selected_diagrams.h"

namespace caliburn {
namespace {

/// Over the mass. Rounding the invariant would blur a narrower peak.
constexpr double least_width = 1e-12;

bool contributes(const Propagator& line, const ProcessDescription& process,
                 const ModelSettings& model) {
  return line.particle != Particle::higgs ||
         model.yukawa[process.flavour(first_of(line.legs))] != 0;
}

Legs products_of(const Propagator& line) { return line.is_outgoing() ? line.legs : final_legs; }

bool can_be_on_shell(const Propagator& line, double mass, const Reach& reach) {
  const Legs products = products_of(line);
  const double least = std::max(
      reach.least_mass(products),
      reach.natural_range({.kind = Observable::Kind::mass, .particles = products}).low.value);
  return least <= mass && mass <= reach.greatest_mass(products);
}

double velocity_in_decay(double daughter_mass, const ModelSettings& model) {
  return std::sqrt(std::max(0.0, 1 - std::pow(2 * daughter_mass / model.mass_h, 2)));
}

/// H -> W W at tree level, for two bosons on shell; Z Z has half of this form.
double width_to_bosons(double boson_mass, const ModelSettings& model) {
  const double x = std::pow(boson_mass / model.mass_h, 2);
  return model.effective_g_fermi() * std::pow(model.mass_h, 3) /
         (8 * std::numbers::sqrt2 * std::numbers::pi) * velocity_in_decay(boson_mass, model) *
         (1 - 4 * x + 12 * x * x);
}

}  // namespace

Resonance resonance_of(Particle particle, const ModelSettings& model) {
  const auto [mass, width] = model.pole_of(particle);
  switch (particle) {
    case Particle::z:
      return {"Z", "model.width_z", mass, width};
    case Particle::w:
      return {"W", "model.width_w", mass, width};
    case Particle::higgs:
      return {"Higgs", "model.width_h", mass, width};
    default:
      return {"top", "model.width_t", mass, width};
  }
}

std::vector<Propagator> resonances_in_reach(const ProcessDescription& process,
                                            const PhysicsSettings& settings) {
  const Reach reach(process, settings);
  const SelectedDiagrams selected(process, settings.model);
  std::vector<Propagator> found;
  for (const Propagator& line : selected.propagators()) {
    if (line.resonant && contributes(line, process, settings.model) &&
        can_be_on_shell(line, resonance_of(line.particle, settings.model).mass, reach)) {
      found.push_back(line);
    }
  }
  return found;
}

void require_widths(const ProcessDescription& process, const PhysicsSettings& settings,
                    const Reach& reach) {
  const SelectedDiagrams selected(process, settings.model);
  for (const Propagator& line : selected.propagators()) {
    if (!line.resonant || !contributes(line, process, settings.model)) continue;
    const Resonance resonance = resonance_of(line.particle, settings.model);
    if (resonance.mass == 0 && line.particle == Particle::higgs) {
      refuse(
          "model.mass_h: a massless Higgs cannot be integrated; give it a mass, or set "
          "model.higgs = false");
    }
    if (can_be_on_shell(line, resonance.mass, reach) &&
        resonance.width < least_width * resonance.mass) {
      refuse(
          "{}: the width is {}, but the {} can be on shell at mass({}) = {} GeV, where the cross "
          "section diverges; give it a width above {:.2g} GeV, or cut that mass away",
          resonance.key, resonance.width, resonance.name, numbers_of(products_of(line)),
          resonance.mass, least_width * resonance.mass);
    }
  }
}

std::vector<std::string> higgs_width_warnings(const ProcessDescription& process,
                                              const ModelSettings& model, const Reach& reach) {
  std::map<std::string, double> partial_widths;
  const SelectedDiagrams selected(process, model);
  for (const Propagator& line : selected.propagators()) {
    if (line.particle != Particle::higgs || !line.resonant) continue;
    if (!can_be_on_shell(line, model.mass_h, reach)) continue;
    partial_widths["W W"] = width_to_bosons(model.mass_w, model);
    partial_widths["Z Z"] = width_to_bosons(model.mass_z, model) / 2;
    const Flavour flavour = process.flavour(first_of(line.legs));
    partial_widths[formatted("{0} {0}bar", data_of(flavour).name)] = higgs_width_to(flavour, model);
  }
  std::vector<std::string> warnings;
  for (const auto& [decay, width] : partial_widths) {
    if (width <= model.width_h) continue;
    warnings.push_back(
        formatted("the Higgs partial width to {} ({:.4g} GeV) exceeds the total width "
                  "({:.4g} GeV), so the resonance is too large; check model.width_h and [yukawa]",
                  decay, width, model.width_h));
  }
  const ModelSettings measured = preset_named("pdg");
  if (warnings.empty() && !partial_widths.empty() && model.sums_of_decays.higgs == 0 &&
      std::abs(model.width_h / measured.width_h - 1) < 0.01) {
    warnings.push_back(formatted(
        "model.width_h is the width at {} GeV, so the branching ratios of a Higgs of {} GeV are "
        "off by 2% or more for each GeV; set the width that belongs to this mass",
        measured.mass_h, model.mass_h));
  }
  return warnings;
}

}  // namespace caliburn
