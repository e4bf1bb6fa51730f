#pragma once

// The three kinds of current. Each holds one value for each spin state of its external legs.

#include <array>

#include "kernels/states.h"
#include "numbers/complex.h"

namespace caliburn {

enum class Chirality { left, right };

/// V0 + Vz, V0 - Vz, Vx + i Vy and Vx - i Vy.
template <class Real>
struct VectorValue {
  Complex<Real> plus;
  Complex<Real> minus;
  Complex<Real> right;
  Complex<Real> left;
};

template <class Up, class Down = Up>
struct TwoSpinor {
  Up up;
  Down down;
};

template <class Real>
using WeylValue = TwoSpinor<Complex<Real>>;

template <class Real, States states>
struct Scalar {
  std::array<Complex<Real>, states.count()> values;
};

template <class Real, States states>
struct Vector {
  std::array<VectorValue<Real>, states.count()> values;
};

/// One chiral half of a fermion current. Barred spinors are kept charge-conjugated, so that both
/// ends of a fermion line go through the same kernels.
template <class Real, States states, Chirality chirality>
struct Weyl {
  std::array<WeylValue<Real>, states.count()> values;
};

}  // namespace caliburn
