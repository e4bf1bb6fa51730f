#include "collision/beam_shape.h"

#include <doctest/doctest.h>

#include <cmath>
#include <functional>
#include <numbers>

#include "input/spectrum_file.h"
#include "settings_from.h"

namespace caliburn {
namespace {

using Fractions = std::function<double(double electron, double positron)>;

/// The electron has x = u from 0.1 to 0.5, and then x = 1 - u^2 / 2 for u from 1 down to 0. The
/// positron has x = u from 0.2 to 0.6, nothing up to 0.9, and then x = 1 + tan(u) / 10 for u from
/// -pi/4 to 0. The weights add up to 10.
constexpr std::string_view three_maps = R"(CIRCE2 FORMAT#1
design, roots
 'Test machine 2' 200
#channels, pol.support
 1 'averaged'
pid1, pol1, pid2, pol2, lumi
 11 0 -11 0 7.5
#bins1, #bins2, triangle?
 2 3 F
x1
 0.1
 0.5 0 1 0 0 1 1
 1.5D0 1 2 1.5 1 -1 -2
x2
 0.2 0 1 0 0 1 1
 0.6 0 1 0 0 1 1
 1 0 1 0 0 1 1
 1.7853981633974483 2 1 1.7853981633974483 1 0.1 0.31622776601683794
weights
 0.01
 0.99
 0
 0
 3
 6 and more
ECRIC2
)";

Settings with_spectrum(std::string_view text) {
  Settings settings = settings_from({});
  LineReader reader(text, "spectrum");
  settings.beams.spectrum = std::make_shared<Spectrum>(parse_spectrum(reader, settings.beams));
  return settings;
}

/// Over a fine lattice of the two numbers.
double mean_of(const BeamShape& shape, const Fractions& function) {
  constexpr int points = 1 << 17;
  double sum = 0;
  for (int first = 0; first < points; first += lanes) {
    std::array<Pack, 2> numbers{(first + 0.5 + lane_numbers()) / points};
    for (int lane = 0; lane < lanes; ++lane) {
      numbers[1][lane] = std::fmod((first + lane + 0.5) * std::numbers::phi, 1.0);
    }
    const auto [factors, weight] = shape.sample(numbers.data(), numbers.data());
    for (int lane = 0; lane < lanes; ++lane) {
      sum += weight[lane] * function(factors[electron][lane], factors[positron][lane]);
    }
  }
  return sum / points;
}

void check_mean(const Settings& settings, const Fractions& function, double expected) {
  const double mean = mean_of(*beam_shapes(settings).at(0), function);
  CHECK(mean == doctest::Approx(expected).epsilon(1e-3).scale(0));
}

TEST_CASE("a CIRCE2 histogram has the moments of its three maps") {
  const Settings settings = with_spectrum(three_maps);
  const double power = 1 - 1.0 / 6;
  const double power_squared = 1 - 1.0 / 3 + 1.0 / 20;
  const double resonance = 1 - 0.2 * std::numbers::ln2 / std::numbers::pi;
  check_mean(
      settings, [](double, double) { return 1; }, 1);
  check_mean(
      settings, [](double e, double) { return e; }, 0.301 * 0.3 + 0.699 * power);
  check_mean(
      settings, [](double, double p) { return p; }, 0.1 * 0.4 + 0.9 * resonance);
  check_mean(
      settings, [](double, double p) { return p > 0.7 ? 1 - p : 0; }, 0.9 * (1 - resonance));
  check_mean(
      settings, [](double e, double) { return e * e; },
      0.301 * (0.09 + 0.16 / 12) + 0.699 * power_squared);
  check_mean(
      settings, [](double e, double p) { return e * p; },
      (0.001 * 0.3 + 0.099 * power) * 0.4 + (0.3 * 0.3 + 0.6 * power) * resonance);
  CHECK(mean_of(*beam_shapes(settings)[0], [](double, double p) { return p > 0.6 && p < 0.89; }) ==
        0);
  CHECK(settings.beams.spectrum->least[electron] == doctest::Approx(0.1));
  CHECK(settings.beams.spectrum->greatest[positron] == doctest::Approx(1));
}

TEST_CASE("the lines of a GuineaPig file have equal weight, and the electron comes first") {
  const Settings settings = with_spectrum("100 100 3\n50 90 3\n-70 100 3\n90 100 3\n100 -5 3\n");
  check_mean(
      settings, [](double e, double) { return e; }, 2.4 / 3);
  check_mean(
      settings, [](double e, double p) { return e * p; }, 2.35 / 3);
}

TEST_CASE("the Gaussian spread has each beam's width") {
  const Settings settings =
      settings_from({"beams.spread_electron=0.02", "beams.spread_positron=0.01"});
  check_mean(
      settings, [](double e, double) { return (e - 1) * (e - 1); }, 4e-4);
  check_mean(
      settings, [](double, double p) { return (p - 1) * (p - 1); }, 1e-4);
}

}  // namespace
}  // namespace caliburn
