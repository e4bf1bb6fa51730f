#include "input/presets.h"

#include <cmath>
#include <numbers>

#include "base/messages.h"
#include "spec/decay_widths.h"

namespace caliburn {
namespace {

/// Review of Particle Physics, 2026, as printed. The Higgs width is the Standard Model's.
ModelSettings measured_preset() {
  ModelSettings model;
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

/// What a mass and a width that were fitted with a running width are multiplied by at the pole.
double pole_factor(double mass, double width) { return 1 / std::hypot(1.0, width / mass); }

/// The measured values, in the form that a tree-level amplitude needs.
ModelSettings pdg_preset() {
  ModelSettings model = measured_preset();
  model.g_fermi = 1.1663787e-5;  // CODATA 2022, as alpha(0) is.
  model.mass_z *= pole_factor(model.mass_z, model.width_z);
  model.mass_w *= pole_factor(model.mass_w, model.width_w);
  // These give the Standard Model's branching ratios: 6.27% for tau, 58.2% for b and 2.89% for c.
  // The width is the printed 4.1 MeV with the digits that the first needs. The Yukawa masses
  // are 1.12 times the running masses, and so are those of the lighter quarks.
  model.width_h = 4.131e-3;
  model.yukawa.values = {0, 0, 0, 0, 0, 0, 1.37e-3, 2.97e-3, 0.6963, 0.0587, 166.4, 3.134};
  return model;
}

/// The defaults of WHIZARD's Standard Model.
ModelSettings whizard_preset() {
  ModelSettings model;
  model.g_fermi = 1.16639e-5;
  model.alpha_s = 0.1178;
  model.alpha_zero = measured_preset().alpha_zero;
  model.mass_z = 91.1882;
  model.mass_w = 80.419;
  model.mass_h = 125;
  model.width_z = 2.443;
  model.width_w = 2.049;
  model.width_h = 0.004143;
  model.width_t = 1.523;
  model.masses.values = {0.000510997, 0, 0.105658389, 0, 1.77705, 0, 0, 0, 1.2, 0.095, 170.9, 4.2};
  return model;
}

double papers_w_width(const ModelSettings& model) {
  return 3 * model.g_fermi * std::pow(model.mass_w, 3) / (std::sqrt(8.0) * std::numbers::pi);
}

/// The paper's formula has these three masses built in.
double papers_higgs_width(const ModelSettings& model) {
  return higgs_width_to(Flavour::tau, 1.777, model) + higgs_width_to(Flavour::c, 0.75, model) +
         higgs_width_to(Flavour::b, 2.9, model);
}

/// The decays to gluons and to virtual bosons are known only at the measured mass.
double standard_higgs_width(const ModelSettings& model) {
  const ModelSettings measured = pdg_preset();
  return measured.width_h * (model.effective_g_fermi() / measured.g_fermi);
}

/// With the model's Yukawa masses in place of the Standard Model's; 0 at another Higgs mass.
double sum_of_higgs_decays(const ModelSettings& model) {
  const ModelSettings measured = pdg_preset();
  // Branching ratios change by about 2.5% for each GeV.
  if (std::abs(model.mass_h - measured.mass_h) > 0.5) return 0;
  ModelSettings standard = model;
  double width = standard_higgs_width(model);
  for (const Flavour flavour : all_flavours) {
    standard.yukawa[flavour] = (is_quark(flavour) ? measured.yukawa : measured.masses)[flavour];
    // A flavour that is massless for speed does not change the others' branching ratios.
    if (model.yukawa[flavour] == 0) continue;
    width += higgs_width_to(flavour, model) - higgs_width_to(flavour, standard);
  }
  return width;
}

/// Born widths gain the QCD factor of the order; measured ones have it already.
Widths widths_of_preset(const ModelSettings& model) {
  const ModelSettings preset = preset_named(model.preset);
  const Widths& sums = model.sums_of_decays;
  ModelSettings born = model;
  born.order = Order::born;
  const double w_gain = model.order == Order::born ? 1 : sums.w / w_width(born);
  const double z_gain = model.order == Order::born ? 1 : sums.z / z_width(born);
  if (model.preset == "pdg") return {sums.z, sums.w, standard_higgs_width(model), sums.top};
  if (model.preset == "lep2") {
    return {preset.width_z, papers_w_width(model) * w_gain, papers_higgs_width(model), sums.top};
  }
  if (model.preset == "whizard") {
    return {preset.width_z * z_gain, preset.width_w * w_gain, preset.width_h, preset.width_t};
  }
  return {preset.width_z, preset.width_w, preset.width_h, preset.width_t};
}

}  // namespace

const std::vector<std::string>& preset_names() {
  static const std::vector<std::string> names{"pdg", "lep2", "whizard",
                                              std::string(first_pdg_preset)};
  return names;
}

ModelSettings preset_named(std::string_view name) {
  ModelSettings model = name == "pdg"       ? pdg_preset()
                        : name == "lep2"    ? lep2_preset()
                        : name == "whizard" ? whizard_preset()
                                            : measured_preset();
  model.preset = name;
  return model;
}

void convert_measured_values(ModelSettings& model, const Request& request) {
  if (model.mass_definition == MassDefinition::pole) return;
  model.mass_definition = MassDefinition::pole;
  if (model.preset == "lep2" && request.find("model.width_w") == nullptr) {
    model.width_w = papers_w_width(model);
  }
  const auto convert = [&](std::string_view boson, double& mass, double& width) {
    const double factor = pole_factor(mass, width);
    if (request.find(formatted("model.mass_{}", boson)) != nullptr) mass *= factor;
    if (request.find(formatted("model.width_{}", boson)) != nullptr) width *= factor;
  };
  convert("z", model.mass_z, model.width_z);
  convert("w", model.mass_w, model.width_w);
}

void derive_dependent_inputs(ModelSettings& model, const Request& request) {
  const ModelSettings preset = preset_named(model.preset);
  for (const Flavour flavour : all_flavours) {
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
  model.sums_of_decays = {z_width(model), w_width(model), sum_of_higgs_decays(model),
                          top_width(model)};
  const Widths widths = widths_of_preset(model);
  if (request.find("model.width_z") == nullptr) model.width_z = widths.z;
  if (request.find("model.width_w") == nullptr) model.width_w = widths.w;
  if (request.find("model.width_h") == nullptr) model.width_h = widths.higgs;
  if (request.find("model.width_t") == nullptr) model.width_t = widths.top;
}

}  // namespace caliburn
