#pragma once

// Vector currents times their couplings, added up before they meet a vertex.

#include "kernels/currents.h"
#include "numbers/sparse.h"

namespace caliburn {
namespace detail {

template <class Coupling, class Real>
struct Source {
  Coupling coupling;
  const VectorValue<Real>* values;
};

template <class Sum, class Real, class First, class... Rest>
CALIBURN_INLINE auto add_sources(const Sum& sum, int state,
                                 Complex<Real> VectorValue<Real>::*component, const First& first,
                                 const Rest&... rest) {
  auto with_first = plus(sum, first.coupling, first.values[state].*component);
  if constexpr (sizeof...(rest) == 0) {
    return with_first;
  } else {
    return add_sources(with_first, state, component, rest...);
  }
}

template <class Real, class... Sources>
[[gnu::noinline]] static void field(VectorValue<Real>* __restrict out, int count,
                                    const Sources&... sources) {
  using Value = VectorValue<Real>;
  for (int state = 0; state < count; ++state) {
    out[state].plus = add_sources(zero, state, &Value::plus, sources...);
    out[state].minus = add_sources(zero, state, &Value::minus, sources...);
    out[state].right = add_sources(zero, state, &Value::right, sources...);
    out[state].left = add_sources(zero, state, &Value::left, sources...);
  }
}

}  // namespace detail

template <class Coupling, class Real, States states>
struct Coupled : detail::Source<Coupling, Real> {};

template <class Coupling, class Real, States states>
CALIBURN_INLINE Coupled<Coupling, Real, states> operator*(const Coupling& coupling,
                                                          const Vector<Real, states>& current) {
  return {{coupling, current.values.data()}};
}

/// field(a * photon, b * z) is the sum of its arguments.
template <class Real, States states, class... Couplings>
CALIBURN_INLINE Vector<Real, states> field(const Coupled<Couplings, Real, states>&... terms) {
  Vector<Real, states> sum;
  detail::field<Real, detail::Source<Couplings, Real>...>(sum.values.data(), states.count(),
                                                          terms...);
  return sum;
}

}  // namespace caliburn
