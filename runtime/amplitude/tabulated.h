#pragma once

#include <functional>
#include <vector>

#include "base/pack.h"

namespace caliburn {

/// A function of an invariant of either sign, as cubics in cells that the bits of the argument
/// index, so that a lookup takes no logarithm. A cell in which the cubic misses the tolerance, as
/// at a threshold or a step, is evaluated exactly instead.
class Tabulated {
 public:
  using Function = std::function<double(double)>;

  /// `unit` lies on the edge of a cell. `tolerance` gives the allowed absolute error.
  Tabulated(Function exact, const Function& tolerance, double unit);

  [[nodiscard]] Pack operator()(Pack s) const;

 private:
  Function exact_;
  double inverse_unit_;
  std::vector<double> coefficients_;
};

}  // namespace caliburn
