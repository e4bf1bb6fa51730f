#pragma once

#include "base/pack.h"

namespace caliburn {

/// The electron's structure function at a scale q^2, as a function of y = 1 - x: many photons are
/// so soft that x would round to 1.
class StructureFunction {
 public:
  /// `scale` is q^2 over the electron mass squared.
  StructureFunction(Pack scale, double alpha);

  [[nodiscard]] Pack beta() const { return beta_; }

  struct Parts {
    Pack soft;
    Pack hard;
  };
  /// Phi(x) is the sum of the two parts. For lanes in `unresolved` they are the integrals from 0 to
  /// y, which must be tiny.
  [[nodiscard]] Parts parts(Pack y, Mask unresolved) const;

  /// Phi(x, c) with `angle` = 1 - c. Each part's angular factor is normalised, so that the
  /// integral over c is Phi(x) at any scale.
  [[nodiscard]] Pack at_angle(const Parts& parts, Pack y, Pack angle) const;

 private:
  Pack scale_;
  Pack beta_;
  Pack log_normalisation_;
};

}  // namespace caliburn
