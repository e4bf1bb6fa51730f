#pragma once

// An external leg absorbs the boson of a pair and becomes a three-leg fermion current.

#include "kernels/external.h"

namespace caliburn {
namespace detail {

/// Where the states of the pair, and the second state of the leg, go in the current.
struct Placement {
  std::array<Offset, 4> offsets;
  int count;
  int leg_stride;
};

template <States pair, States whole, int leg>
inline constexpr Placement placement = [] {
  Placement result{{}, pair.count(), whole.index(legs(leg))};
  for (int index = 0; index < pair.count(); ++index)
    result.offsets[index] = whole.index(pair.state(index));
  return result;
}();

template <Chirality out, int sign, class Sum, class Real, class Spinor>
CALIBURN_INLINE WeylValue<Real> absorbed(const Sum& sum, const VectorValue<Real>& v,
                                         const Spinor& leg) {
  if constexpr (out == Chirality::right) {
    return {accumulate<sign>(accumulate<sign>(sum.up, v.plus, leg.up), v.left, leg.down),
            accumulate<sign>(accumulate<sign>(sum.down, v.right, leg.up), v.minus, leg.down)};
  } else {
    return {accumulate<-sign>(accumulate<sign>(sum.up, v.minus, leg.up), v.left, leg.down),
            accumulate<sign>(accumulate<-sign>(sum.down, v.right, leg.up), v.plus, leg.down)};
  }
}

template <Chirality out, int sign, class Sum, class Real, class Spinor>
CALIBURN_INLINE WeylValue<Real> absorbed(const Sum& sum, const Complex<Real>& scalar,
                                         const Spinor& leg) {
  return {to_complex<Real>(accumulate<sign>(sum.up, scalar, leg.up)),
          to_complex<Real>(accumulate<sign>(sum.down, scalar, leg.down))};
}

template <Chirality out, int sign, class Sum, class Spinor>
CALIBURN_INLINE Sum absorbed(const Sum& sum, Zero /*boson*/, const Spinor& /*leg*/) {
  return sum;
}

/// Writes the current if `first`, and adds to it otherwise. A vector flips the chirality.
template <Chirality out, Spin spin, int sign, bool first, class Real, class Vectors, class Scalars,
          class Coupling>
[[gnu::noinline, gnu::flatten]] static void absorb(WeylValue<Real>* __restrict current,
                                                   const Placement& place, const Spinors<Real>& leg,
                                                   Vectors vectors, Scalars scalars,
                                                   const Coupling& coupling) {
  constexpr Chirality flipped = out == Chirality::left ? Chirality::right : Chirality::left;
  for (int state = 0; state < place.count; ++state) {
    auto vector = value_at(vectors, state);
    auto scalar = times(coupling, value_at(scalars, state));
    WeylValue<Real>* targets = current + place.offsets[state];
    const auto update = [&]<int leg_state>(WeylValue<Real>& target) {
      auto before = [&] {
        if constexpr (first) {
          return TwoSpinor<Zero>{};
        } else {
          return target;
        }
      }();
      target = absorbed<out, sign>(
          absorbed<out, sign>(before, vector, half_of<flipped, spin, leg_state>(leg)), scalar,
          half_of<out, spin, leg_state>(leg));
    };
    update.template operator()<0>(targets[0]);
    if constexpr (spin == Spin::both) update.template operator()<1>(targets[place.leg_stride]);
  }
}

template <int sign, bool first, class Real, States states, Chirality out, int number, Spin spin,
          class Field, class Scalar, class Coupling>
CALIBURN_INLINE void absorb(Weyl<Real, states, out>& current, External<Real, number, spin> leg,
                            const Field& field, const Scalar& scalar, const Coupling& coupling) {
  absorb<out, spin, sign, first>(current.values.data(),
                                 placement<states_of<Field> | states_of<Scalar>, states, number>,
                                 leg.spinors, values_of(field), values_of(scalar), coupling);
}

}  // namespace detail

/// The first term of a current: a pair's vector field, which has its coupling in it, and a scalar
/// of the same pair with its coupling. Either may be `zero`.
template <Chirality out, int sign, class Real, int number, Spin spin, class Field,
          class Scalar = Zero, class Coupling = Zero>
CALIBURN_INLINE auto absorb(External<Real, number, spin> leg, const Field& field,
                            const Scalar& scalar = {}, const Coupling& coupling = {}) {
  Weyl<Real, leg.states | states_of<Field> | states_of<Scalar>, out> current;
  detail::absorb<sign, true>(current, leg, field, scalar, coupling);
  return current;
}

/// Each further term.
template <int sign, class Current, class Leg, class Field, class Scalar = Zero,
          class Coupling = Zero>
CALIBURN_INLINE void also_absorb(Current& current, Leg leg, const Field& field,
                                 const Scalar& scalar = {}, const Coupling& coupling = {}) {
  detail::absorb<sign, false>(current, leg, field, scalar, coupling);
}

}  // namespace caliburn
