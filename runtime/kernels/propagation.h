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

template <class Values>
CALIBURN_INLINE auto spinor_at(Values values, int state) {
  if constexpr (is_zero<Values>) {
    return TwoSpinor<Zero>{};
  } else {
    return values[state];
  }
}

template <Chirality out, class Real, class Entry, class Opposite, class Same>
[[gnu::noinline]] static void propagate(WeylValue<Real>* __restrict result, int count,
                                        const FermionPropagator<Real, Entry>& s,
                                        Opposite opposite_half, Same same_half) {
  constexpr int sign = out == Chirality::right ? +1 : -1;
  const Entry& upper = out == Chirality::right ? s.plus : s.minus;
  const Entry& lower = out == Chirality::right ? s.minus : s.plus;
  for (int state = 0; state < count; ++state) {
    auto opposite = spinor_at(opposite_half, state);
    auto same = spinor_at(same_half, state);
    auto up = plus(times(s.mass, same.up), upper, opposite.up);
    auto down = plus(times(s.mass, same.down), lower, opposite.down);
    result[state] = {accumulate<sign>(up, s.left, opposite.down),
                     accumulate<sign>(down, s.right, opposite.up)};
  }
}

}  // namespace detail

/// One half of the propagated current: qslash acts on the opposite half and the mass on the same
/// one. Either may be `zero`.
template <Chirality out, class Real, class Entry, class Opposite, class Same>
CALIBURN_INLINE auto propagate(const FermionPropagator<Real, Entry>& propagator,
                               const Opposite& opposite, const Same& same) {
  constexpr States states = states_of<Opposite> | states_of<Same>;
  Weyl<Real, states, out> result;
  detail::propagate<out>(result.values.data(), states.count(), propagator, values_of(opposite),
                         values_of(same));
  return result;
}

}  // namespace caliburn
