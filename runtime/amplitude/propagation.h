#pragma once

#include "amplitude/absorption.h"
#include "amplitude/light_cone.h"
#include "base/sparse.h"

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

/// Which halves of a propagated current the contraction needs.
enum class Halves { left, right, both };

template <class Real, States states>
struct Dirac {
  Weyl<Real, states, Chirality::left> left;
  Weyl<Real, states, Chirality::right> right;
};

namespace detail {

/// qslash acts on the opposite half, and the mass on the same one.
template <Chirality out, bool massive, class Real, class Entry, class Opposite, class Same>
CALIBURN_INLINE WeylValue<Real> propagated(const FermionPropagator<Real, Entry>& s,
                                           const Opposite& opposite, const Same& same) {
  if constexpr (!massive && !is_zero<decltype(same.up)>) {
    return propagated<out, massive>(s, opposite, TwoSpinor<Zero>{});
  } else {
    constexpr int sign = out == Chirality::right ? +1 : -1;
    const Entry& upper = out == Chirality::right ? s.plus : s.minus;
    const Entry& lower = out == Chirality::right ? s.minus : s.plus;
    auto up = plus(times(s.mass, same.up), upper, opposite.up);
    auto down = plus(times(s.mass, same.down), lower, opposite.down);
    return {accumulate<sign>(up, s.left, opposite.down),
            accumulate<sign>(down, s.right, opposite.up)};
  }
}

template <Halves wanted, bool massive, class Real, class Entry, class Left, class Right>
CALIBURN_INLINE void put(WeylValue<Real>& out_left, WeylValue<Real>& out_right,
                         const FermionPropagator<Real, Entry>& s, const Left& left,
                         const Right& right) {
  if constexpr (wanted != Halves::right)
    out_left = propagated<Chirality::left, massive>(s, right, left);
  if constexpr (wanted != Halves::left)
    out_right = propagated<Chirality::right, massive>(s, left, right);
}

template <Halves wanted, bool massive, class Real, class Entry, class Left, class Right>
[[gnu::noinline, gnu::flatten]] static void propagate(WeylValue<Real>* __restrict out_left,
                                                      WeylValue<Real>* __restrict out_right,
                                                      int count,
                                                      const FermionPropagator<Real, Entry>& s,
                                                      Left left, Right right) {
  const auto at = [](auto values, int state) {
    if constexpr (is_zero<decltype(values)>) {
      return TwoSpinor<Zero>{};
    } else {
      return values[state];
    }
  };
  for (int state = 0; state < count; ++state) {
    put<wanted, massive>(out_left[state], out_right[state], s, at(left, state), at(right, state));
  }
}

/// Absorbs and propagates in one go, so that the current in between never leaves the registers.
template <Halves wanted, bool massive, Spin spin, class Real, class Entry, class Left, class Right>
[[gnu::noinline, gnu::flatten]] static void propagate(
    WeylValue<Real>* __restrict out_left, WeylValue<Real>* __restrict out_right,
    const Placement& place, const FermionPropagator<Real, Entry>& s, const Spinors<Real>& leg,
    const Left& left_bosons, const Right& right_bosons) {
  const auto at = [&]<class Bosons>(const Bosons& bosons, int state) {
    if constexpr (is_zero<Bosons>) {
      return std::array<TwoSpinor<Zero>, 2>{};
    } else {
      return bosons.template add<spin>(state, leg, TwoSpinor<Zero>{}, TwoSpinor<Zero>{});
    }
  };
  for (int state = 0; state < place.count; ++state) {
    auto left = at(left_bosons, state);
    auto right = at(right_bosons, state);
    const Offset first = place.offsets[state];
    const Offset second = first + place.leg_stride;
    put<wanted, massive>(out_left[first], out_right[first], s, left[0], right[0]);
    if constexpr (spin == Spin::both)
      put<wanted, massive>(out_left[second], out_right[second], s, left[1], right[1]);
  }
}

template <class Term>
CALIBURN_INLINE const auto& bosons_of(const Term& term) {
  if constexpr (is_zero<Term>) {
    return term;
  } else {
    return term.bosons;
  }
}

}  // namespace detail

/// The halves are worked out already, or are single terms of one leg and pair. One may be `zero`.
template <Halves wanted, bool massive, class Real, class Entry, class Left, class Right>
CALIBURN_INLINE auto propagate(const FermionPropagator<Real, Entry>& propagator, const Left& left,
                               const Right& right) {
  const auto& present = [&]() -> const auto& {
    if constexpr (is_zero<Left>) {
      return right;
    } else {
      return left;
    }
  }
  ();
  using Present = std::remove_cvref_t<decltype(present)>;
  Dirac<Real, states_of<Present>> result;
  if constexpr (requires { Present::place; }) {
    detail::propagate<wanted, massive, Present::spin>(
        result.left.values.data(), result.right.values.data(), Present::place, propagator,
        present.leg, detail::bosons_of(left), detail::bosons_of(right));
  } else {
    detail::propagate<wanted, massive>(result.left.values.data(), result.right.values.data(),
                                       states_of<Present>.count(), propagator, values_of(left),
                                       values_of(right));
  }
  return result;
}

}  // namespace caliburn
