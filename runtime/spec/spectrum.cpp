#include "spec/spectrum.h"

#include <algorithm>
#include <cmath>

namespace caliburn {

double SpectrumInterval::fraction(double position) const {
  const double u = low + position * (high - low);
  if (map == Map::identity) return u;
  // At an edge, rounding can take the base just below 0.
  if (map == Map::power) return std::pow(std::max(a * (u - xi), 0.0), alpha) / b + eta;
  return a * std::tan(a * (u - xi) / (b * b)) + eta;
}

}  // namespace caliburn
