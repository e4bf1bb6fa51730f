#include "collision/structure_function.h"

#include <array>
#include <numbers>

#include "base/pack_math.h"

namespace caliburn {
namespace {

/// ln(exp(b (3/4 - gamma)) / Gamma(1 + b)), from the series of ln Gamma; b stays below 0.1.
CALIBURN_INLINE Pack log_normalisation(Pack b) {
  constexpr std::array zetas{1.6449340668482264, 1.2020569031595943, 1.0823232337111382,
                             1.0369277551433699, 1.0173430619844491, 1.0083492773819228,
                             1.0040773561979443, 1.0020083928260822};
  Pack series{};
#pragma GCC unroll 8
  for (int n = 9; n >= 2; --n) series = zetas[n - 2] / n - b * series;
  return b * (0.75 - b * series);
}

}  // namespace

StructureFunction::StructureFunction(Pack scale, double alpha)
    : scale_(scale),
      beta_(2 * alpha / std::numbers::pi * (log(scale) - 1)),
      log_normalisation_(log_normalisation(0.5 * beta_)) {}

StructureFunction::Parts StructureFunction::parts(Pack y, Mask unresolved) const {
  const Pack log_y = log(y);
  const Pack inverse_y = 1 / y;
  const Pack below = exp(log_normalisation_ + 0.5 * beta_ * log_y);
  const Pack one_plus_x = 2 - y;
  const Pack second_order =
      log(1 - y) * (3 * one_plus_x - 4 * inverse_y) - 4 * one_plus_x * log_y - 6 + y;
  const Pack hard = beta_ * (beta_ * second_order * (1.0 / 32) - 0.25 * one_plus_x);
  return {select(unresolved, below, 0.5 * beta_ * below * inverse_y),
          select(unresolved, y * (hard + 0.25 * beta_ * beta_), hard)};
}

Pack StructureFunction::at_angle(const Parts& parts, Pack y, Pack angle) const {
  const Pack cone = 2 / scale_;
  const Pack pole = 1 / (angle + cone);
  const Pack pole_integral = log(1 + scale_);
  const Pack mass_term = cone * pole * pole;
  const Pack mass_integral = 2 / (2 + cone);
  const Pack one_plus_x = 2 - y;
  const Pack soft = (pole - mass_term) / (pole_integral - mass_integral);
  const Pack hard = (one_plus_x * pole + 0.5 * y - 2 * mass_term) /
                    (one_plus_x * pole_integral + y - 2 * mass_integral);
  // The two nearly cancel for a photon that takes all the energy backwards.
  return max(parts.soft * soft + parts.hard * hard, 0.0);
}

}  // namespace caliburn
