#pragma once

// Vector currents times their couplings, added up before they meet a vertex.

#include "amplitude/currents.h"
#include "base/sparse.h"

namespace caliburn {
namespace detail {

template <class Coupling, class Real>
struct Source {
  Coupling coupling;
  const VectorValue<Real>* values;
};

template <class Real, class... Couplings>
struct Sources;

template <class Real>
struct Sources<Real> {};

template <class Real, class First, class... Rest>
struct Sources<Real, First, Rest...> {
  Source<First, Real> first;
  [[no_unique_address]] Sources<Real, Rest...> rest;

  template <class Sum>
  [[nodiscard]] CALIBURN_INLINE Complex<Real> add(
      const Sum& sum, int state, Complex<Real> VectorValue<Real>::*component) const {
    Complex<Real> with_first = plus(sum, first.coupling, first.values[state].*component);
    if constexpr (sizeof...(Rest) == 0) {
      return with_first;
    } else {
      return rest.add(with_first, state, component);
    }
  }
};

template <class Real, class First, class... Rest>
CALIBURN_INLINE void fill(Sources<Real, First, Rest...>& sources, const Source<First, Real>& first,
                          const Source<Rest, Real>&... rest) {
  sources.first = first;
  if constexpr (sizeof...(Rest) > 0) fill(sources.rest, rest...);
}

template <class Real, class... Couplings>
CALIBURN_INLINE VectorValue<Real> value_at(const Sources<Real, Couplings...>* sources, int state) {
  using Value = VectorValue<Real>;
  return {sources->add(zero, state, &Value::plus), sources->add(zero, state, &Value::minus),
          sources->add(zero, state, &Value::right), sources->add(zero, state, &Value::left)};
}

template <class Real, class... Couplings>
[[gnu::noinline]] static void store(VectorValue<Real>* __restrict out, int count,
                                    const Sources<Real, Couplings...>* sources) {
  for (int state = 0; state < count; ++state) out[state] = value_at(sources, state);
}

}  // namespace detail

template <class Coupling, class Real, States states>
struct Coupled {
  detail::Source<Coupling, Real> source;
};

template <class Coupling, class Real, States states>
CALIBURN_INLINE Coupled<Coupling, Real, states> operator*(const Coupling& coupling,
                                                          const Vector<Real, states>& current) {
  return {{coupling, current.values.data()}};
}

/// A sum of currents that is worked out where it is used.
template <class Real, States states, class... Couplings>
struct Field {
  detail::Sources<Real, Couplings...> sources;
};

template <class Real, States states, class... Couplings>
inline constexpr States states_of<Field<Real, states, Couplings...>> = states;

template <class Real, States states, class... Couplings>
CALIBURN_INLINE auto values_of(const Field<Real, states, Couplings...>& field) {
  return &field.sources;
}

/// field(a * photon, b * z) is the sum of its arguments.
template <class Real, States states, class... Couplings>
CALIBURN_INLINE auto field(const Coupled<Couplings, Real, states>&... terms) {
  Field<Real, states, Couplings...> sum;
  detail::fill(sum.sources, terms.source...);
  return sum;
}

/// For a field that is used more than once.
template <class Real, States states, class... Couplings>
CALIBURN_INLINE Vector<Real, states> stored(const Field<Real, states, Couplings...>& field) {
  Vector<Real, states> sum;
  detail::store(sum.values.data(), states.count(), &field.sources);
  return sum;
}

}  // namespace caliburn
