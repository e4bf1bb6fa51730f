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
      densities_(setup.phase_space, setup.process.channel_steps) {
  const MatrixElement<Pack>& matrix_element = hard_.matrix_element();
  amplitudes_.resize(matrix_element.states(Spins::sampled).size() * matrix_element.code().flows *
                     packs_in_a_batch);
}

void Weigher::keep_amplitudes(int pack) {
  const MatrixElement<Pack>& matrix_element = hard_.matrix_element();
  Complex<Pack>* kept = &amplitudes_[pack * (amplitudes_.size() / packs_in_a_batch)];
  for (int flow = 0; flow < matrix_element.code().flows; ++flow) {
    for (const Legs state : matrix_element.states(Spins::sampled)) {
      *kept++ = matrix_element.amplitudes()[flow].values[state];
    }
  }
}

int Weigher::set_integrand(Candidate& candidate, int pack, Mask wanted,
                           const Arithmetic& arithmetic) {
  MatrixElement<Pack>& matrix_element = hard_.matrix_element();
  matrix_element.set_momenta(candidate.momenta);
  const Kinematics<Pack>& point = matrix_element.kinematics();
  for (const auto& [set, mass2] : setup_.excluded_poles) {
    wanted &= ~(abs(point.invariant(set) - mass2) < PhaseSpace::pole_window * mass2);
  }
  densities_.set_point(pack, point, candidate.radiation);
  clock_.lap(Stage::kinematics);

  Pack integrand = setup_.initial_state.weight(candidate.radiation, point);
  clock_.lap(Stage::isr);
  HardProcess::Squares squares{};
  if (!setup_.settings.integration.volume) {
    const Pack s = point.invariant(beam_legs);
    const Pack flux = 2 * sqrt(s * (s - 4 * setup_.phase_space.mass2(1)));
    matrix_element.set_couplings();
    clock_.lap(Stage::couplings);
    matrix_element.sample_spins(candidate.spin_signs());
    squares = hard_.evaluate(candidate.momenta, wanted, arithmetic);
    keep_amplitudes(pack);
    clock_.lap(Stage::me2);
    integrand *= squares.values * (picobarn_per_inverse_gev2 * setup_.symmetry_factor) / flux;
  }
  candidate.me2 = squares.values;
  candidate.weight = select(wanted, integrand, Pack{});
  return squares.rescued;
}

int Weigher::weigh(std::span<Candidate> batch, int count, const Arithmetic& arithmetic) {
  int rescued = 0;
  const auto packs = static_cast<int>(batch.size());
  for (int pack = 0; pack < packs; ++pack) {
    rescued += set_integrand(batch[pack], pack, lane_numbers() < count - pack * lanes, arithmetic);
  }
  densities_.evaluate(packs);
  for (int pack = 0; pack < packs; ++pack) {
    Pack& weight = batch[pack].weight;
    weight = select(weight == 0, weight, weight / densities_.total()[pack]);
    if (const unsigned bad = lane_bits(~is_finite(weight) | (weight < 0)); bad != 0) {
      report_bad_weight(batch[pack], __builtin_ctz(bad), weight[__builtin_ctz(bad)]);
    }
  }
  clock_.lap(Stage::densities);
  return rescued;
}

}  // namespace caliburn
