#pragma once

#include <map>
#include <optional>

#include "amplitude/coulomb.h"
#include "amplitude/precise.h"
#include "amplitude/qcd_factors.h"

namespace caliburn {

/// The squared matrix element as a run needs it: at the model's order, and with unstable points
/// redone in a slower arithmetic.
class HardProcess {
 public:
  /// The arguments must outlive it.
  HardProcess(const Process& process, const PhysicsSettings& settings,
              const Running<Pack>* running);

  /// Its momenta, couplings and any sampled spins must be set before evaluate().
  MatrixElement<Pack>& matrix_element() { return fast_; }

  struct Squares {
    Pack values;  ///< Only the wanted lanes are reliable.
    int rescued;
  };
  Squares evaluate(const Momenta<Pack>& momenta, Mask wanted, const Arithmetic& arithmetic);

  /// The two parts of evaluate(). The second needs the momenta and couplings only if has_coulomb().
  Squares evaluate_uncorrected(const Momenta<Pack>& momenta, Mask wanted,
                               const Arithmetic& arithmetic);
  [[nodiscard]] Pack corrected(Pack square) const;
  [[nodiscard]] bool has_coulomb() const { return coulomb_.has_value(); }

 private:
  double evaluate_precisely(const Momenta<Pack>& momenta, int lane, Precision precision);

  const Process& process_;
  const PhysicsSettings& settings_;
  QcdFactors qcd_;
  std::optional<CoulombFactor> coulomb_;
  MatrixElement<Pack> fast_;
  std::map<Precision, PreciseMatrixElement> precise_;  ///< Made when first needed.
};

}  // namespace caliburn
