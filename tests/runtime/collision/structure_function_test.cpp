#include "collision/structure_function.h"

#include <doctest/doctest.h>

#include <cmath>

#include "collision/loss_split.h"

namespace caliburn {
namespace {

constexpr double alpha = 1 / 137.0359895;
constexpr double electron_mass2 = 0.51099906e-3 * 0.51099906e-3;

StructureFunction at_scale(double q2) { return {constant<Pack>(q2 / electron_mass2), alpha}; }

double value(const StructureFunction& phi, double y, bool unresolved = false) {
  const auto parts = phi.parts(constant<Pack>(y), constant<Pack>(unresolved ? 1 : 0) > 0);
  return (parts.soft + parts.hard)[0];
}

TEST_CASE("the structure function has its check values") {
  CHECK(std::abs(at_scale(4e4).beta()[0] - 0.11500243) < 1e-8);
  CHECK(std::abs(value(at_scale(4e4), 0.5) - 0.07239658) < 1e-8);
  CHECK(std::abs(at_scale(1).beta()[0] - 0.06577429) < 1e-8);
  CHECK(std::abs(value(at_scale(1), 0.5) - 0.04132102) < 1e-8);
}

TEST_CASE("the unresolved photons and the mapped rest add up to the whole integral") {
  const StructureFunction phi = at_scale(4e4);
  for (const bool low_energies : {false, true}) {
    const EnergyLossMap map(1 - 1e-12, 0.79, 0.006, low_energies);
    constexpr int points = Grid::bins * 4000;
    double integral = 0;
    for (int point = 0; point < points; ++point) {
      const auto sample = map.sample(constant<Pack>((point + 0.5) / points));
      integral += value(phi, sample.y[0], sample.bin[0] == 0) * sample.jacobian[0] / points;
    }
    CHECK(std::abs(integral - 0.9999739) < 2e-7);
  }
}

TEST_CASE("a total loss and its split give the product of the two beams' own integrals") {
  const EnergyLossMap map(1 - 1e-12, 0.79, 0.006, true);
  const LossSplit split;
  const PerBeam<StructureFunction> phi{at_scale(4e4), at_scale(1)};
  const auto middle = [](int point, int points) { return constant<Pack>((point + 0.5) / points); };
  // The powers of x tell the beams apart.
  const auto moment = [&](Beam beam, Pack y, Mask resolved) {
    const double x = resolved[0] != 0 ? 1 - y[0] : 1;
    return value(phi[beam], y[0], resolved[0] == 0) * (beam == positron ? x : x * x * x);
  };
  constexpr int points = Grid::bins * 12;
  PerBeam<double> own{};
  double joint = 0;
  for (int first = 0; first < points; ++first) {
    const auto total = map.sample(middle(first, points));
    for (const Beam beam : both_beams) {
      own[beam] += moment(beam, total.y, total.bin > 0) * total.jacobian[0] / points;
    }
    for (int second = 0; second < points; ++second) {
      const auto [y, resolved, jacobian] =
          split.sample(total, map.resolution(), middle(second, points));
      joint += moment(positron, y[positron], resolved[positron]) *
               moment(electron, y[electron], resolved[electron]) * jacobian[0] / points / points;
    }
  }
  CHECK(std::abs(joint / (own[positron] * own[electron]) - 1) < 5e-5);
}

TEST_CASE("Phi(x, c) integrates over c to Phi(x), down to the floor of the scale") {
  for (const double q2 : {4e4, 1.0, 100 * electron_mass2, 50 * electron_mass2}) {
    const StructureFunction phi = at_scale(q2);
    for (const double y : {1e-6, 0.01, 0.5, 0.9, 0.999}) {
      const auto parts = phi.parts(constant<Pack>(y), Mask{});
      constexpr int points = 20000;
      constexpr double step = 45.0 / points;
      double integral = 0;
      for (int point = 0; point < points; ++point) {
        const double angle = 2 * std::exp(-step * (point + 0.5));
        integral += phi.at_angle(parts, constant<Pack>(y), constant<Pack>(angle))[0] * angle * step;
      }
      CAPTURE(q2);
      CAPTURE(y);
      CHECK(std::abs(integral / value(phi, y) - 1) < 1e-6);
    }
  }
}

}  // namespace
}  // namespace caliburn
