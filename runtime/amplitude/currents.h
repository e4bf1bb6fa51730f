#pragma once

// The three kinds of current. Each holds one value for each spin state of its external legs.

#include <array>

#include "amplitude/states.h"
#include "base/sparse.h"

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

// Kernels take `zero` for a current that is absent.

template <class Current>
inline constexpr States states_of{};
template <class Real, States states>
inline constexpr States states_of<Scalar<Real, states>> = states;
template <class Real, States states>
inline constexpr States states_of<Vector<Real, states>> = states;
template <class Real, States states, Chirality chirality>
inline constexpr States states_of<Weyl<Real, states, chirality>> = states;

template <class Current>
CALIBURN_INLINE auto values_of(const Current& current) {
  return current.values.data();
}
CALIBURN_INLINE Zero values_of(Zero /*absent*/) { return zero; }

template <class Value>
CALIBURN_INLINE const Value& value_at(const Value* values, int state) {
  return values[state];
}
CALIBURN_INLINE Zero value_at(Zero /*absent*/, int /*state*/) { return zero; }

}  // namespace caliburn
