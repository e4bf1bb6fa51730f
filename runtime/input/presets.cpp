#include "input/presets.h"

#include <cmath>
#include <numbers>

#include "base/messages.h"

namespace caliburn {
namespace {

using std::numbers::pi;
using std::numbers::sqrt2;

/// Review of Particle Physics, 2026. The Higgs width is the Standard Model's prediction.
ModelSettings pdg_preset() {
  ModelSettings model;
  model.preset = "pdg";
  model.g_fermi = 1.1663788e-5;
  model.alpha_s = 0.118;
  model.alpha_zero = 1 / 137.035999177;
  model.mass_z = 91.1879;
  model.mass_w = 80.3625;
  model.mass_h = 125.13;
  model.width_z = 2.4955;
  model.width_w = 2.14;
  model.width_h = 4.1e-3;
  model.width_t = 1.42;
  model.masses.values = {0.51099895069e-3, 0,      0.1056583755, 0,      1.77693, 0,
                         2.16e-3,          4.7e-3, 1.2729,       0.0929, 172.6,   4.186};
  // The quarks' MS-bar masses, run to the Higgs mass with four-loop QCD.
  model.yukawa.values = {0, 0, 0, 0, 0, 0, 1.22e-3, 2.65e-3, 0.617, 0.0524, 166.4, 2.79};
  return model;
}

/// The inputs of Berends, Papadopoulos and Pittau.
ModelSettings lep2_preset() {
  ModelSettings model;
  model.preset = "lep2";
  model.g_fermi = 1.16637e-5;
  model.alpha_s = 0.118;
  model.alpha_zero = 1 / 137.0359895;
  model.mass_z = 91.1867;
  model.mass_w = 80.35;
  model.mass_h = 120;
  model.width_z = 2.4939;
  model.masses.values = {0.51099906e-3, 0,     0.105658389, 0,    1.77705, 0,
                         0.005,         0.010, 1.55,        0.15, 175,     4.7};
  return model;
}

double w_width(const ModelSettings& model) {
  return 3 * model.g_fermi * std::pow(model.mass_w, 3) / (std::sqrt(8.0) * pi);
}

/// The paper's formula has these three masses built in.
double higgs_width(const ModelSettings& model) {
  return higgs_width_to(Flavour::tau, 1.777, model) + higgs_width_to(Flavour::c, 0.75, model) +
         higgs_width_to(Flavour::b, 2.9, model);
}

/// t -> W b at tree level.
double top_width(const ModelSettings& model) {
  const double top = model.masses[Flavour::t];
  if (top <= model.mass_w + model.masses[Flavour::b]) return 0;
  const double w = std::pow(model.mass_w / top, 2);
  const double b = std::pow(model.masses[Flavour::b] / top, 2);
  const double velocity = std::sqrt(std::pow(1 - w - b, 2) - 4 * w * b);
  return model.g_fermi * std::pow(top, 3) / (8 * sqrt2 * pi) * velocity *
         (std::pow(1 - b, 2) + w * (1 + b) - 2 * w * w);
}

}  // namespace

ModelSettings preset_named(std::string_view name) {
  return name == "lep2" ? lep2_preset() : pdg_preset();
}

double higgs_width_to(Flavour flavour, double yukawa_mass, const ModelSettings& model) {
  return data_of(flavour).colours * model.g_fermi * model.mass_h * yukawa_mass * yukawa_mass /
         (4 * sqrt2 * pi);
}

void derive_dependent_inputs(ModelSettings& model, const Request& request) {
  const ModelSettings preset = preset_named(model.preset);
  for (int index = 0; index < flavour_count; ++index) {
    const auto flavour = static_cast<Flavour>(index);
    const double mass = model.masses[flavour];
    const bool has_running_mass = preset.yukawa[flavour] > 0 && mass > 0;
    if (!has_running_mass &&
        request.find(formatted("yukawa.{}", data_of(flavour).name)) == nullptr) {
      model.yukawa[flavour] = mass;
    }
  }
  for (const Flavour lepton : {Flavour::e, Flavour::mu, Flavour::tau}) {
    model.loop_masses[lepton] = (model.masses[lepton] > 0 ? model : preset).masses[lepton];
  }
  if (model.preset != "lep2") return;
  if (request.find("model.width_w") == nullptr) model.width_w = w_width(model);
  if (request.find("model.width_h") == nullptr) model.width_h = higgs_width(model);
  if (request.find("model.width_t") == nullptr) model.width_t = top_width(model);
}

}  // namespace caliburn
