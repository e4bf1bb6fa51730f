#include "spec/decay_widths.h"

#include <algorithm>
#include <cmath>
#include <numbers>

namespace caliburn {
namespace {

using std::numbers::pi;
using std::numbers::sqrt2;

double squared_ratio(double a, double b) { return std::pow(a / b, 2); }

/// Twice the momentum of the products over the parent's mass, from their squared mass ratios.
double velocity(double a, double b) {
  return std::sqrt(a) + std::sqrt(b) < 1 ? std::sqrt(std::pow(1 - a - b, 2) - 4 * a * b) : 0;
}

double colour_factor(Flavour flavour, const ModelSettings& model) {
  return is_quark(flavour) ? 3 * model.qcd_factor() : 1;
}

double vector_unit(double mass, const ModelSettings& model) {
  return model.effective_g_fermi() * std::pow(mass, 3) / (6 * sqrt2 * pi);
}

}  // namespace

double w_width(const ModelSettings& model) {
  const auto to = [&](Flavour up, Flavour down) {
    const double a = squared_ratio(model.masses[up], model.mass_w);
    const double b = squared_ratio(model.masses[down], model.mass_w);
    return colour_factor(up, model) * velocity(a, b) * (1 - (a + b) / 2 - (a - b) * (a - b) / 2);
  };
  double sum = 0;
  for (const Flavour flavour : all_flavours) {
    if (is_neutrino(flavour)) sum += to(flavour, partner_of(flavour));
  }
  for (const Flavour up : up_quarks) {
    for (const Flavour down : down_quarks) sum += std::pow(model.ckm(up, down), 2) * to(up, down);
  }
  return vector_unit(model.mass_w, model) * sum;
}

double z_width(const ModelSettings& model) {
  double sum = 0;
  for (const Flavour flavour : all_flavours) {
    const double axial = data_of(flavour).twice_isospin / 2.0;
    const double vector = axial - 2 * data_of(flavour).charge_thirds / 3.0 * model.on_shell_sin2();
    const double x = squared_ratio(model.masses[flavour], model.mass_z);
    sum += colour_factor(flavour, model) * velocity(x, x) *
           (vector * vector * (1 + 2 * x) + axial * axial * (1 - 4 * x));
  }
  return vector_unit(model.mass_z, model) * sum;
}

double top_width(const ModelSettings& model) {
  const double top = model.masses[Flavour::t];
  double sum = 0;
  for (const Flavour down : down_quarks) {
    if (top <= model.mass_w + model.masses[down]) continue;
    const double w = squared_ratio(model.mass_w, top);
    const double b = squared_ratio(model.masses[down], top);
    sum += model.effective_g_fermi() * std::pow(top, 3) / (8 * sqrt2 * pi) * velocity(w, b) *
           (std::pow(1 - b, 2) + w * (1 + b) - 2 * w * w) *
           std::pow(model.ckm(Flavour::t, down), 2);
  }
  return sum;
}

double higgs_width_to(Flavour flavour, double yukawa_mass, const ModelSettings& model) {
  return data_of(flavour).colours * model.effective_g_fermi() * model.mass_h * yukawa_mass *
         yukawa_mass / (4 * sqrt2 * pi);
}

double higgs_width_to(Flavour flavour, const ModelSettings& model) {
  const double x = squared_ratio(model.masses[flavour], model.mass_h);
  return higgs_width_to(flavour, model.yukawa[flavour], model) * std::pow(velocity(x, x), 3);
}

}  // namespace caliburn
