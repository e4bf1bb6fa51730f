#pragma once

#include <array>

#include "amplitude/states.h"
#include "base/complex.h"

namespace caliburn {

/// The amplitudes of one colour flow, by spin state, each divided by the legs' sqrt(p+).
template <class Real>
struct FlowAmplitudes {
  std::array<Complex<Real>, all_states.count()> values;
  /// The squares of partial sums on the way. If they dwarf the result, digits have cancelled.
  Real partial_squares;
};

/// Four quarks have two colour flows, and every other final state has one.
template <class Real>
using Amplitudes = std::array<FlowAmplitudes<Real>, 2>;

/// The sum over colours for two flows, in units of one flow's. Crossed flows close one colour loop
/// where equal ones close two.
template <class Real>
CALIBURN_INLINE Real colour_sum(const Complex<Real>& a, const Complex<Real>& b) {
  return norm(a) + norm(b) + constant<Real>(2) / 3.0 * (a.re * b.re + a.im * b.im);
}

}  // namespace caliburn
