#pragma once

// An external leg absorbs the boson of a pair and becomes a three-leg fermion current.

#include "amplitude/external.h"
#include "amplitude/fields.h"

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

/// The bosons of one pair that make one half of a current. A vector flips the chirality.
template <Chirality out, int sign, class Vectors, class Scalars, class Coupling>
struct Bosons {
  Vectors vectors;
  Scalars scalars;
  Coupling coupling;

  /// Adds one state of the pair to the leg's first state, and to its second if it has one.
  template <Spin spin, class Real, class Sum>
  [[nodiscard]] CALIBURN_INLINE auto add(int state, const Spinors<Real>& leg, const Sum& first,
                                         const Sum& second) const {
    using caliburn::value_at;
    constexpr Chirality flipped = out == Chirality::left ? Chirality::right : Chirality::left;
    auto vector = value_at(vectors, state);
    auto scalar = times(coupling, value_at(scalars, state));
    const auto on = [&]<int leg_state>(const Sum& sum) {
      return absorbed<out, sign>(
          absorbed<out, sign>(sum, vector, half_of<flipped, spin, leg_state>(leg)), scalar,
          half_of<out, spin, leg_state>(leg));
    };
    if constexpr (spin == Spin::both) {
      return std::array{on.template operator()<0>(first), on.template operator()<1>(second)};
    } else {
      return std::array{on.template operator()<0>(first)};
    }
  }
};

/// Writes the current if `first`, and adds to it otherwise.
template <Spin spin, bool first, class Real, class Bosons>
[[gnu::noinline, gnu::flatten]] static void absorb(WeylValue<Real>* __restrict current,
                                                   const Placement& place, const Spinors<Real>& leg,
                                                   const Bosons& bosons) {
  for (int state = 0; state < place.count; ++state) {
    WeylValue<Real>* targets = current + place.offsets[state];
    auto sums = [&] {
      if constexpr (first) {
        return bosons.template add<spin>(state, leg, TwoSpinor<Zero>{}, TwoSpinor<Zero>{});
      } else {
        return bosons.template add<spin>(state, leg, targets[0], targets[place.leg_stride]);
      }
    }();
    targets[0] = sums[0];
    if constexpr (spin == Spin::both) targets[place.leg_stride] = sums[1];
  }
}

}  // namespace detail

/// One term of one half of a current, not yet worked out.
template <class Real, int number, Spin leg_spin, States pair, Chirality out, class Bosons>
struct Term {
  static constexpr Spin spin = leg_spin;
  static constexpr States states = External<Real, number, spin>::states | pair;
  static constexpr const detail::Placement& place = detail::placement<pair, states, number>;
  using Half = Weyl<Real, states, out>;

  const Spinors<Real>& leg;
  Bosons bosons;
};

template <class Real, int number, Spin spin, States pair, Chirality out, class Bosons>
inline constexpr States states_of<Term<Real, number, spin, pair, out, Bosons>> =
    External<Real, number, spin>::states | pair;

/// A leg absorbs a pair's vector field, which has its coupling in it, and a scalar of the same pair
/// with its coupling. Either may be `zero`.
template <Chirality out, int sign, class Real, int number, Spin spin, class Field,
          class Scalar = Zero, class Coupling = Zero>
CALIBURN_INLINE auto absorb(External<Real, number, spin> leg, const Field& field,
                            const Scalar& scalar = {}, const Coupling& coupling = {}) {
  using Bosons =
      detail::Bosons<out, sign, decltype(values_of(field)), decltype(values_of(scalar)), Coupling>;
  return Term<Real, number, spin, states_of<Field> | states_of<Scalar>, out, Bosons>{
      leg.spinors, {values_of(field), values_of(scalar), coupling}};
}

/// Works out a half as the sum of its terms.
template <class First, class... Rest>
CALIBURN_INLINE typename First::Half sum(const First& first, const Rest&... rest) {
  typename First::Half half;
  detail::absorb<First::spin, true>(half.values.data(), First::place, first.leg, first.bosons);
  (detail::absorb<Rest::spin, false>(half.values.data(), Rest::place, rest.leg, rest.bosons), ...);
  return half;
}

}  // namespace caliburn
