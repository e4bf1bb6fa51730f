#pragma once

#include <memory>

#include "amplitude/matrix_element.h"
#include "amplitude/running.h"
#include "base/wide.h"
#include "spec/sampling_settings.h"

namespace caliburn {

/// The precision of the arithmetic if it is a slow one, else the one that rescues.
Precision precision_of(const Arithmetic& arithmetic);

constexpr bool is_slow(const Arithmetic& arithmetic) {
  return arithmetic.kind == Arithmetic::Kind::quad || arithmetic.kind == Arithmetic::Kind::digits;
}

/// The matrix element in a slow number type. It must be made and used under one PrecisionScope's
/// precision.
class PreciseMatrixElement {
 public:
  PreciseMatrixElement(const Process& process, const PhysicsSettings& settings);

  /// Rounded momenta are neither on shell nor conserved. This keeps what holds the small
  /// quantities, the final particles' large components and pt, and derives the rest from them.
  [[nodiscard]] Momenta<Wide> made_exact(Momenta<Wide> momenta) const;

  MatrixElement<Wide>& matrix_element() { return matrix_element_; }

  /// Without signs, all spins are summed.
  Wide evaluate(const Momenta<Wide>& exact, const std::optional<SpinSigns<Wide>>& signs = {});
  double evaluate(const Momenta<Pack>& momenta, int lane,
                  const std::optional<SpinSigns<Pack>>& signs = {});

 private:
  std::array<Wide, 6> masses2_;
  std::unique_ptr<Running<Wide>> running_;
  MatrixElement<Wide> matrix_element_;
};

/// The lanes of a result in double precision that are not to be trusted to nine digits.
Mask is_unstable(Pack me2, const MatrixElement<Pack>& matrix_element);

}  // namespace caliburn
