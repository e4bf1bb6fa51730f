#include <doctest/doctest.h>

#include <cmath>

#include "amplitude/hard_process.h"
#include "base/pack_math.h"
#include "generate/point_maker.h"
#include "settings_from.h"
#include "test_process.h"

namespace caliburn {
namespace {

/// Calls check(hard process, points) for a pack of points from each channel.
template <class Check>
void for_some_points(const std::vector<std::string>& assignments, Check check) {
  const Setup setup(generated::process, settings_from(assignments));
  StageClock clock;
  const auto maker = std::make_unique<PointMaker>(setup, clock);
  const auto hard =
      std::make_unique<HardProcess>(setup.process, setup.settings, setup.running.nominal.get());
  const Plan plan = setup.initial_plan();
  for (int channel = 0; channel < plan.channels(); ++channel) {
    Candidate points{};
    maker->make(plan, channel, PointSource({1, 0, 0}, channel, maker->dimensions(false), nullptr),
                0, lanes, points);
    check(*hard, points);
  }
}

void check_equal(Pack found, Pack expected) {
  for (int lane = 0; lane < lanes; ++lane) CHECK(std::abs(found[lane] / expected[lane] - 1) < 1e-9);
}

Pack square(HardProcess& hard, const Candidate& points, Spins spins,
            const Arithmetic& arithmetic = {}) {
  points.load(hard.matrix_element(), spins);
  return hard.evaluate(points.momenta, lane_numbers() >= 0, arithmetic).values;
}

TEST_CASE("the mean over the signs of sampled spins is the sum over spins") {
  for (const char* more :
       {"model.higgs=false", "beams.polarisation_positron=0.3", "beams.polarisation_electron=-0.8",
        "model.scheme=running", "model.diagrams=cc03", "masses.ne=3"}) {
    CAPTURE(more);
    double largest_change = 0;
    for_some_points({more, "masses.u=20", "masses.d=9"}, [&](HardProcess& hard, Candidate points) {
      const Pack summed = square(hard, points, Spins::summed);
      Pack mean{};
      for (int signs = 0; signs < 8; ++signs) {
        points.spin_number = constant<Pack>((signs + 0.5) / 8);
        const Pack sampled = square(hard, points, Spins::sampled);
        largest_change = std::max(largest_change, abs(sampled / summed - 1)[0]);
        mean += sampled / 8;
      }
      check_equal(mean, summed);
    });
    CHECK(largest_change > 0.1);
  }
}

TEST_CASE("a slow arithmetic samples the same spins") {
  Arithmetic quad;
  quad.kind = Arithmetic::Kind::quad;
  for_some_points({"masses.u=20", "beams.polarisation_positron=0.3"}, [&](HardProcess& hard,
                                                                          const Candidate& points) {
    check_equal(square(hard, points, Spins::sampled, quad), square(hard, points, Spins::sampled));
  });
}

TEST_CASE("amplitudes with chosen spins are sums of those of all states") {
  for_some_points({"masses.u=20", "masses.d=9"}, [](HardProcess& hard, const Candidate& points) {
    MatrixElement<Pack>& element = hard.matrix_element();
    points.load(element, Spins::summed);
    element.evaluate_amplitudes();
    const auto all = element.amplitudes()[0].values;
    std::array<SpinState<Pack>, 6> chosen;
    for (int index = 0; index < 6; ++index) {
      chosen[index] = SpinState<Pack>{unit_phase(constant<Pack>(0.1 * index)),
                                      unit_phase(points.spin_number) * constant<Pack>(0.5)};
    }
    element.choose_other_spins(chosen);
    element.evaluate_amplitudes();

    const Legs single = element.single_spin_legs(Spins::others_chosen);
    REQUIRE(single == legs(2, 6));
    std::array<Complex<Pack>, all_states.count()> expected{};
    for (const Legs state : element.states(Spins::summed)) {
      expected[state & ~single] =
          expected[state & ~single] +
          all[state] * chosen[1][holds(state, 2) ? 1 : 0] * chosen[5][holds(state, 6) ? 1 : 0];
    }
    Pack size{};
    Pack miss{};
    for (const Legs state : element.states(Spins::others_chosen)) {
      size += norm(expected[state]);
      miss += norm(expected[state] - element.amplitudes()[0].values[state]);
    }
    CHECK(sum_of_lanes(miss / size) < 1e-18);
  });
}

}  // namespace
}  // namespace caliburn
