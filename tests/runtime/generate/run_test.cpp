#include "generate/run.h"

#include <doctest/doctest.h>

#include <cmath>
#include <limits>

#include "base/wide.h"
#include "input/refusal.h"
#include "settings_from.h"
#include "test_process.h"

namespace caliburn {
namespace {

using Texts = std::vector<std::string>;

/// The cross section, its error, the bins and the events' energies.
std::vector<double> digits_of(Texts assignments, int threads) {
  assignments.push_back("integration.threads=" + std::to_string(threads));
  Run run(generated::sample, settings_from(assignments, {"mass(5,6) > 10"}));
  const IntegrationResult result = run.integrate({});
  std::vector<double> digits{result.sigma_pb, result.error_pb};
  for (const Histogram& histogram : result.histograms) {
    for (const HistogramBin& bin : histogram.bins) digits.push_back(bin.sigma_pb);
  }
  const auto keep = [&](std::span<const Event> events) {
    for (const Event& event : events) digits.push_back(event.particles().back().momentum.e);
  };
  run.generate(keep, {});
  return digits;
}

TEST_CASE("threads share a whole run without changing a digit") {
  const Texts run{"model.scheme=running-all", "isr.mode=pt", "integration.points=20000",
                  "events.count=500", "histogram={observable='pt(3)', bins=4, range=[0,80]}"};
  const std::vector<double> alone = digits_of(run, 1);
  CHECK(alone.size() == 2 + 4 + 500);
  CHECK(digits_of(run, 4) == alone);
}

TEST_CASE("threads share a run in quadruple precision too") {
  const Texts run{"integration.arithmetic=quad", "integration.points=32", "events.count=1"};
  CHECK(digits_of(run, 4) == digits_of(run, 1));
}

template <class Real>
void add_nan(const Model<Real>& /*model*/, const Point<Real>& /*point*/,
             Amplitudes<Real>& amplitudes) {
  for (Complex<Real>& value : amplitudes[0].values) {
    value.re = constant<Real>(std::numeric_limits<double>::quiet_NaN());
  }
}

/// Spoils the first lane of one pack in the estimate, as an unstable point would.
int packs_until_nan = 0;

void add_with_one_nan(const Model<Pack>& model, const Point<Pack>& point,
                      Amplitudes<Pack>& amplitudes) {
  generated::process.variants[1].add[0](model, point, amplitudes);
  if (--packs_until_nan != 0) return;
  for (Complex<Pack>& value : amplitudes[0].values) {
    value.re[0] = std::numeric_limits<double>::quiet_NaN();
  }
}

IntegrationResult integrate_with_one_nan(Process process, const std::string& arithmetic) {
  AmplitudeCode<Pack> spoilt = process.variants[1];
  spoilt.add = {add_with_one_nan};
  process.variants = {&spoilt, 1};
  const SampleEntry entry{&process, "", true, CkmUse::any};
  Run run(Sample{process.description.name, {&entry, 1}},
          settings_from({"integration.points=2000", "integration.threads=1",
                         "integration.arithmetic=" + arithmetic}));
  packs_until_nan = 0;
  run.warm_up({});
  packs_until_nan = 100;
  return run.integrate({});
}

TEST_CASE("a weight that is not finite is redone, or else ends the run") {
  const IntegrationResult rescued = integrate_with_one_nan(generated::process, "auto");
  const IntegrationResult sound =
      Run(generated::sample, settings_from({"integration.points=2000"})).integrate({});
  CHECK(rescued.rescued_points == sound.rescued_points + 1);
  CHECK(std::abs(rescued.sigma_pb / sound.sigma_pb - 1) < 1e-10);

  const auto failure_of = [](const Process& process, const std::string& arithmetic) {
    try {
      integrate_with_one_nan(process, arithmetic);
    } catch (const std::runtime_error& error) {
      return std::string(error.what());
    }
    return std::string("(no failure)");
  };
  Process beyond_rescue = generated::process;
  beyond_rescue.wide.add = {add_nan<Wide>};
  testing::check_mentions(failure_of(generated::process, "double"),
                          "nan, so the result would be wrong");
  testing::check_mentions(failure_of(beyond_rescue, "auto"), "nan, so the result would be wrong");
}

}  // namespace
}  // namespace caliburn
