#pragma once

#include "kernels/currents.h"
#include "kernels/light_cone.h"
#include "numbers/sparse.h"

namespace caliburn {

/// The entries of -(qslash + m) / (q^2 - m^2). They are complex for a top with a width.
template <class Real, class Entry>
struct FermionPropagator {
  Entry plus;
  Entry minus;
  Complex<Real> right;
  Complex<Real> left;
  Entry mass;
};

template <class Real, class Mass>
CALIBURN_INLINE FermionPropagator<Real, Mass> fermion_propagator(const LightCone<Real>& q,
                                                                 const Mass& mass,
                                                                 const Mass& factor) {
  return {factor * q.plus, factor * q.minus, factor * q.perp, factor * conj(q.perp), factor * mass};
}

namespace detail {

template <class Real, States states, Chirality chirality>
CALIBURN_INLINE const WeylValue<Real>* values_of(const Weyl<Real, states, chirality>& half) {
  return half.values.data();
}
CALIBURN_INLINE Zero values_of(Zero /*absent*/) { return zero; }

template <class Real>
CALIBURN_INLINE const WeylValue<Real>& value_at(const WeylValue<Real>* values, int state) {
  return values[state];
}
CALIBURN_INLINE TwoSpinor<Zero> value_at(Zero /*absent*/, int /*state*/) { return {}; }

template <Chirality out, class Real, class Entry, class Opposite, class Same>
[[gnu::noinline]] static void propagate(WeylValue<Real>* __restrict result, int count,
                                        const FermionPropagator<Real, Entry>& s,
                                        Opposite opposite_half, Same same_half) {
  constexpr int sign = out == Chirality::right ? +1 : -1;
  const Entry& upper = out == Chirality::right ? s.plus : s.minus;
  const Entry& lower = out == Chirality::right ? s.minus : s.plus;
  for (int state = 0; state < count; ++state) {
    auto opposite = value_at(opposite_half, state);
    auto same = value_at(same_half, state);
    auto up = plus(times(s.mass, same.up), upper, opposite.up);
    auto down = plus(times(s.mass, same.down), lower, opposite.down);
    result[state] = {accumulate<sign>(up, s.left, opposite.down),
                     accumulate<sign>(down, s.right, opposite.up)};
  }
}

template <class Half>
inline constexpr States states_of{};
template <class Real, States states, Chirality chirality>
inline constexpr States states_of<Weyl<Real, states, chirality>> = states;

}  // namespace detail

/// One half of the propagated current: qslash acts on the opposite half and the mass on the same
/// one. Either may be `zero`.
template <Chirality out, class Real, class Entry, class Opposite, class Same>
CALIBURN_INLINE auto propagate(const FermionPropagator<Real, Entry>& propagator,
                               const Opposite& opposite, const Same& same) {
  constexpr States states = detail::states_of<Opposite> | detail::states_of<Same>;
  Weyl<Real, states, out> result;
  detail::propagate<out>(result.values.data(), states.count(), propagator,
                         detail::values_of(opposite), detail::values_of(same));
  return result;
}

}  // namespace caliburn
