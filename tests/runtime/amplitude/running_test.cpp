#include "amplitude/running.h"

#include <doctest/doctest.h>

#include <cmath>
#include <numbers>

#include "amplitude/model.h"
#include "settings_from.h"

namespace caliburn {
namespace {

ModelSettings lep2(const std::string& scheme) {
  return settings_from({"model.preset=lep2", "model.scheme=" + scheme}).model;
}

TEST_CASE("the complex-mass scheme has its mixing angle and vacuum value") {
  const Model<Pack> model(lep2("complex-mass"), nullptr);
  const Complex<Pack> v = inverse(model.constants().inverse_v);
  CHECK(std::abs(model.constants().sin2.re[0] - 0.223599323957016) < 1e-14);
  CHECK(std::abs(model.constants().sin2.im[0] + 0.001494256540155) < 1e-14);
  CHECK(std::abs(v.re[0] - 246.2538803699416) < 1e-11);
  CHECK(std::abs(v.im[0] + 3.952790222151) < 1e-11);
}

TEST_CASE("the fermion loops have their check values") {
  const ModelSettings settings = lep2("running");
  const double top_mass = fit_top_mass(settings);
  const FermionLoops<double> loops(settings, top_mass);
  const double w2 = settings.mass_w * settings.mass_w;
  const double z2 = settings.mass_z * settings.mass_z;
  CHECK(std::abs(top_mass - 147.2026) < 1e-4);
  for (const auto& [s, inverse_alpha] : {std::pair{-1e4, 128.747692},
                                         {-1, 134.781605},
                                         {-1e-4, 136.579779},
                                         {w2, 129.085355},
                                         {z2, 128.904497},
                                         {4e4, 127.831093}}) {
    CHECK(std::abs(4 * std::numbers::pi / loops.e2(s) - inverse_alpha) < 1e-6);
  }
  for (const auto& [s, g2] : {std::pair{-1e4, 0.42714153}, {w2, 0.42534871}, {4e4, 0.43210630}}) {
    CHECK(std::abs(loops.g2(s) - g2) < 1e-8);
  }
  CHECK(std::abs(loops.top_w(-1e4) - loops.top_w(w2) - 58.780807) < 1e-6);
  CHECK(std::abs(loops.top_w(4e4) - loops.top_w(w2) - 215.643717) < 1e-6);
  CHECK(std::abs(loops.top_z(-1e4) - loops.top_z(z2) + 20.165950) < 1e-6);
  CHECK(std::abs(loops.top_z(4e4) - loops.top_z(z2) + 63.614610) < 1e-6);
}

TEST_CASE("the tables follow the loops over thresholds and steps, and beyond their ends") {
  const ModelSettings settings = lep2("running-all");
  const FermionLoops<double> loops(settings, fit_top_mass(settings));
  const Running<Pack> tables(settings);
  double coupling_error = 0;
  double loop_error = 0;
  for (int step = -45000; step < 14000; ++step) {
    for (const double s : {std::exp(0.002 * step), -std::exp(0.002 * step)}) {
      const Pack pack = constant<Pack>(s);
      coupling_error = std::max({coupling_error, std::abs(tables.e2(pack)[0] - loops.e2(s)),
                                 std::abs(tables.g2(pack)[0] - loops.g2(s))});
      const double difference = std::max(std::abs(tables.top_w(pack)[0] - loops.top_w(s)),
                                         std::abs(tables.top_z(pack)[0] - loops.top_z(s)));
      loop_error = std::max(loop_error, difference / (std::abs(s) + last_hadronic_step));
    }
  }
  CHECK(coupling_error < 1e-9);
  CHECK(loop_error < 2e-9);
}

TEST_CASE("the modified vertex is continuous where the two W have one invariant") {
  const ModelSettings settings = lep2("running-all");
  const Running<Pack> tables(settings);
  const Model<Pack> model(settings, &tables);
  const auto vertex = [&](double second_invariant) {
    std::array<BosonLine<Pack>, 3> lines{};
    model.set_neutral(lines[0], constant<Pack>(4e4));
    model.set_charged(lines[1], constant<Pack>(6400));
    model.set_charged(lines[2], constant<Pack>(second_invariant));
    return model.loop_vertex(lines[0], lines[1], lines[2]);
  };
  CHECK(std::abs(vertex(6400).metric[0] / vertex(6401).metric[0] - 1) < 1e-3);
  CHECK(std::abs(vertex(6400).plus[0] / vertex(6401).plus[0] - 1) < 1e-3);
}

}  // namespace
}  // namespace caliburn
