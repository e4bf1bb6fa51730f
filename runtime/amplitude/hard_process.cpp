#include "amplitude/hard_process.h"

namespace caliburn {

HardProcess::HardProcess(const Process& process, const PhysicsSettings& settings,
                         const Running<Pack>* running)
    : process_(process),
      settings_(settings),
      qcd_(process.description, settings.model),
      coulomb_(CoulombFactor::of(process.description, settings)),
      fast_(process, settings, running) {
  for (const Propagator& line : qcd_.exempt) fast_.scale(line, qcd_.on_exempt);
}

double HardProcess::evaluate_precisely(const Momenta<Pack>& momenta, int lane,
                                       Precision precision) {
  const PrecisionScope scope(precision);
  const auto [entry, is_new] = precise_.try_emplace(precision, process_, settings_);
  PreciseMatrixElement& precise = entry->second;
  if (is_new) {
    for (const Propagator& line : qcd_.exempt) precise.matrix_element().scale(line, qcd_.on_exempt);
  }
  return precise.evaluate(momenta, lane, fast_.spin_signs());
}

HardProcess::Squares HardProcess::evaluate_uncorrected(const Momenta<Pack>& momenta, Mask wanted,
                                                       const Arithmetic& arithmetic) {
  Pack values{};
  unsigned slow_lanes = lane_bits(wanted);
  if (!is_slow(arithmetic)) {
    values = fast_.evaluate();
    const bool rescues = arithmetic.kind == Arithmetic::Kind::automatic;
    slow_lanes &= rescues ? lane_bits(is_unstable(values, fast_)) : 0;
  }
  for (unsigned left = slow_lanes; left != 0; left &= left - 1) {
    const int lane = __builtin_ctz(left);
    values[lane] = evaluate_precisely(momenta, lane, precision_of(arithmetic));
  }
  return {values, is_slow(arithmetic) ? 0 : __builtin_popcount(slow_lanes)};
}

Pack HardProcess::corrected(Pack square) const {
  if (coulomb_) square *= coulomb_->at(fast_, square);
  return square * qcd_.on_square;
}

HardProcess::Squares HardProcess::evaluate(const Momenta<Pack>& momenta, Mask wanted,
                                           const Arithmetic& arithmetic) {
  const Squares squares = evaluate_uncorrected(momenta, wanted, arithmetic);
  return {corrected(squares.values), squares.rescued};
}

}  // namespace caliburn
