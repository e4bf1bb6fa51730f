#include "input/resonances.h"

#include <algorithm>
#include <cmath>
#include <map>
#include <numbers>

#include "base/messages.h"
#include "input/presets.h"

namespace caliburn {
namespace {

/// Over the mass. Rounding the invariant would blur a narrower peak.
constexpr double least_width = 1e-12;

struct Resonance {
  std::string_view name;
  std::string_view key;
  double mass;
  double width;
};

Resonance resonance_of(Particle particle, const ModelSettings& model) {
  switch (particle) {
    case Particle::z:
      return {"Z", "model.width_z", model.mass_z, model.width_z};
    case Particle::w:
      return {"W", "model.width_w", model.mass_w, model.width_w};
    case Particle::higgs:
      return {"Higgs", "model.width_h", model.mass_h, model.width_h};
    default:
      return {"top", "model.width_t", model.masses[Flavour::t], model.width_t};
  }
}

bool contributes(const Propagator& line, const ProcessDescription& process,
                 const ModelSettings& model) {
  if (line.particle != Particle::higgs) return true;
  return model.higgs &&
         (count_of(line.legs) != 2 || model.yukawa[process.flavour(first_of(line.legs))] != 0);
}

double velocity_in_decay(double daughter_mass, const ModelSettings& model) {
  return std::sqrt(std::max(0.0, 1 - std::pow(2 * daughter_mass / model.mass_h, 2)));
}

/// H -> W W at tree level, for two bosons on shell; Z Z has half of this form.
double width_to_bosons(double boson_mass, const ModelSettings& model) {
  const double x = std::pow(boson_mass / model.mass_h, 2);
  return model.g_fermi * std::pow(model.mass_h, 3) / (8 * std::numbers::sqrt2 * std::numbers::pi) *
         velocity_in_decay(boson_mass, model) * (1 - 4 * x + 12 * x * x);
}

}  // namespace

void require_widths(const ProcessDescription& process, const PhysicsSettings& settings,
                    const Reach& reach) {
  for (const Propagator& line : process.propagators) {
    if (!line.resonant || !contributes(line, process, settings.model)) continue;
    const Resonance resonance = resonance_of(line.particle, settings.model);
    if (resonance.mass == 0 && line.particle == Particle::higgs) {
      refuse(
          "model.mass_h: a massless Higgs cannot be integrated; give it a mass, or set "
          "model.higgs = false");
    }
    const Legs products = line.legs == beam_legs ? final_legs : line.legs;
    const double least = std::max(
        reach.least_mass(products),
        reach.natural_range({.kind = Observable::Kind::mass, .particles = products}).low.value);
    const bool is_reached =
        least <= resonance.mass && resonance.mass <= reach.greatest_mass(products);
    if (is_reached && resonance.width < least_width * resonance.mass) {
      refuse(
          "{}: the width is {}, but the {} can be on shell at mass({}) = {} GeV, where the cross "
          "section diverges; give it a width above {:.2g} GeV, or cut that mass away",
          resonance.key, resonance.width, resonance.name, numbers_of(products), resonance.mass,
          least_width * resonance.mass);
    }
  }
}

std::vector<std::string> higgs_width_warnings(const ProcessDescription& process,
                                              const ModelSettings& model) {
  std::map<std::string, double> partial_widths;
  for (const Propagator& line : process.propagators) {
    if (line.particle != Particle::higgs || !line.resonant || !model.higgs) continue;
    partial_widths["W W"] = width_to_bosons(model.mass_w, model);
    partial_widths["Z Z"] = width_to_bosons(model.mass_z, model) / 2;
    if (count_of(line.legs) != 2) continue;
    const Flavour flavour = process.flavour(first_of(line.legs));
    partial_widths[formatted("{0} {0}bar", data_of(flavour).name)] =
        higgs_width_to(flavour, model.yukawa[flavour], model) *
        std::pow(velocity_in_decay(model.masses[flavour], model), 3);
  }
  std::vector<std::string> warnings;
  for (const auto& [decay, width] : partial_widths) {
    if (width <= model.width_h) continue;
    warnings.push_back(
        formatted("the Higgs partial width to {} ({:.4g} GeV) exceeds the total width "
                  "({:.4g} GeV), so the resonance is too large; check model.width_h and [yukawa]",
                  decay, width, model.width_h));
  }
  return warnings;
}

}  // namespace caliburn
