#pragma once

// An external leg absorbs the boson of a pair and becomes a three-leg fermion current.

#include "kernels/external.h"

namespace caliburn {
namespace detail {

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

/// Writes the current if `first`, and adds to it otherwise. A vector flips the chirality.
template <Chirality out, Spin spin, int sign, bool first, class Real, class Boson, class Coupling>
[[gnu::noinline]] static void absorb(WeylValue<Real>* __restrict current,
                                     const Boson* __restrict bosons, const Offset* boson_offsets,
                                     int count, const Spinors<Real>& leg, int leg_stride,
                                     const Coupling& coupling) {
  constexpr bool flips = !is_complex<Boson>;
  constexpr Chirality in = (out == Chirality::left) != flips ? Chirality::left : Chirality::right;
  const auto update = [](WeylValue<Real>& target, const auto& boson, const auto& half) {
    if constexpr (first) {
      target = absorbed<out, sign>(TwoSpinor<Zero>{}, boson, half);
    } else {
      target = absorbed<out, sign>(target, boson, half);
    }
  };
  auto half_0 = half_of<in, spin, 0>(leg);
  auto half_1 = half_of<in, spin, 1>(leg);
  for (int state = 0; state < count; ++state) {
    auto boson = times(coupling, bosons[state]);
    WeylValue<Real>* target = current + boson_offsets[state];
    update(target[0], boson, half_0);
    if constexpr (spin == Spin::both) update(target[leg_stride], boson, half_1);
  }
}

template <int sign, bool first, class Real, States states, Chirality out, int number, Spin spin,
          template <class, States> class Boson, States pair, class Coupling>
CALIBURN_INLINE void absorb(Weyl<Real, states, out>& current, External<Real, number, spin> leg,
                            const Boson<Real, pair>& boson, const Coupling& coupling) {
  absorb<out, spin, sign, first>(current.values.data(), boson.values.data(),
                                 offsets<pair, states>.data(), pair.count(), leg.spinors,
                                 states.index(legs(number)), coupling);
}

}  // namespace detail

/// The first term of a current. A vector field has its coupling in it; a scalar gets it here.
template <Chirality out, int sign, class Real, int number, Spin spin, template <class, States> class Boson,
          States pair, class Coupling = One>
CALIBURN_INLINE auto absorb(External<Real, number, spin> leg, const Boson<Real, pair>& boson,
                            const Coupling& coupling = {}) {
  Weyl<Real, leg.states | pair, out> current;
  detail::absorb<sign, true>(current, leg, boson, coupling);
  return current;
}

/// Each further term.
template <int sign, class Current, class Leg, class Boson, class Coupling = One>
CALIBURN_INLINE void also_absorb(Current& current, Leg leg, const Boson& boson,
                                 const Coupling& coupling = {}) {
  detail::absorb<sign, false>(current, leg, boson, coupling);
}

}  // namespace caliburn
