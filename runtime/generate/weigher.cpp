#include "generate/weigher.h"

#include <sstream>
#include <stdexcept>

#include "base/pack_math.h"

namespace caliburn {
namespace {

constexpr double picobarn_per_inverse_gev2 = 0.3893793721e9;

[[noreturn]] void report_bad_weight(const Candidate& candidate, int lane, double weight) {
  std::ostringstream message;
  message.precision(17);
  message << "a point has the weight " << weight << ", so the result would be wrong. Its final "
          << "momenta in the hard collision's frame, as E+pz E-pz px py:";
  for (const LightCone<Pack>& p : std::span(candidate.momenta).subspan(2)) {
    message << "\n  " << p.plus[lane] << ' ' << p.minus[lane] << ' ' << p.perp.re[lane] << ' '
            << p.perp.im[lane];
  }
  throw std::runtime_error(message.str());
}

}  // namespace

Weigher::Weigher(const Setup& setup, StageClock& clock)
    : setup_(setup),
      clock_(clock),
      hard_(setup.process, setup.settings, setup.running.nominal.get()),
      densities_(setup.phase_space, setup.distinct_channels()) {}

Weigher::Weights Weigher::weigh(const Candidate& candidate, int count,
                                const Arithmetic& arithmetic) {
  hard_.matrix_element().set_momenta(candidate.momenta);
  const Kinematics<Pack>& point = hard_.matrix_element().kinematics();
  Mask wanted = lane_numbers() < count;
  for (const auto& [set, mass2] : setup_.excluded_poles) {
    wanted &= ~(abs(point.invariant(set) - mass2) < PhaseSpace::pole_window * mass2);
  }
  clock_.lap(Stage::kinematics);

  setup_.initial_state.get_bins(candidate.radiation, shared_bins_);
  densities_.start(point, shared_bins());
  setup_.process.add_densities(densities_);
  clock_.lap(Stage::densities);

  Weights weights{
      setup_.initial_state.weight(candidate.radiation, point) / densities_.total(), {}, 0};
  clock_.lap(Stage::isr);
  if (!setup_.settings.integration.volume) {
    const Pack s = point.invariant(beam_legs);
    const Pack flux = 2 * sqrt(s * (s - 4 * setup_.phase_space.mass2(1)));
    hard_.matrix_element().set_couplings();
    clock_.lap(Stage::couplings);
    const HardProcess::Squares squares = hard_.evaluate(candidate.momenta, wanted, arithmetic);
    clock_.lap(Stage::me2);
    weights.me2 = squares.values;
    weights.values *= squares.values * (picobarn_per_inverse_gev2 * setup_.symmetry_factor) / flux;
    weights.rescued = squares.rescued;
  }
  weights.values = select(wanted, weights.values, Pack{});
  if (const unsigned bad = lane_bits(~is_finite(weights.values) | (weights.values < 0)); bad != 0) {
    report_bad_weight(candidate, __builtin_ctz(bad), weights.values[__builtin_ctz(bad)]);
  }
  return weights;
}

}  // namespace caliburn
