#pragma once

// The boson currents that two external legs send out, propagator included.

#include "amplitude/external.h"
#include "amplitude/light_cone.h"

namespace caliburn {

/// 1 / (q^2 - M^2), and 1 / M^2 for the unitary gauge's q q / M^2 term.
template <class Factor, class InverseMass2 = Zero>
struct VectorPropagator {
  Factor factor;
  InverseMass2 inverse_mass2;
};

namespace detail {

/// Where the states of a pair go: out[bra state * bra + ket state * ket].
struct Strides {
  int bra;
  int ket;
};

template <States bra, States ket>
inline constexpr Strides strides{(bra | ket).index(bra.varying), (bra | ket).index(ket.varying)};

/// The bilinear left ubar P_L v + right ubar P_R v.
template <Spin bra_spin, int bra_state, Spin ket_spin, int ket_state, class Real, class Left,
          class Right>
CALIBURN_INLINE auto scalar_bilinear(const Spinors<Real>& bra, const Spinors<Real>& ket,
                                     const Left& left, const Right& right) {
  auto bra_l = half_of<Chirality::left, bra_spin, bra_state>(bra);
  auto bra_r = half_of<Chirality::right, bra_spin, bra_state>(bra);
  auto ket_l = half_of<Chirality::left, ket_spin, ket_state>(ket);
  auto ket_r = half_of<Chirality::right, ket_spin, ket_state>(ket);
  auto with_left = minus(times(bra_l.down, ket_l.up), bra_l.up, ket_l.down);
  auto with_right = minus(times(bra_r.up, ket_r.down), bra_r.down, ket_r.up);
  return plus(times(left, with_left), right, with_right);
}

/// The bilinear ubar gamma (left P_L + right P_R) v / 2, minus q times `along_q`.
template <Spin bra_spin, int bra_state, Spin ket_spin, int ket_state, class Real, class Left,
          class Right, class Along>
CALIBURN_INLINE VectorValue<Real> vector_bilinear(const Spinors<Real>& bra,
                                                  const Spinors<Real>& ket, const Left& left,
                                                  const Right& right, const LightCone<Real>& q,
                                                  const Along& along_q) {
  auto bra_l = half_of<Chirality::left, bra_spin, bra_state>(bra);
  auto bra_r = half_of<Chirality::right, bra_spin, bra_state>(bra);
  auto ket_l = half_of<Chirality::left, ket_spin, ket_state>(ket);
  auto ket_r = half_of<Chirality::right, ket_spin, ket_state>(ket);
  auto l_up = times(left, bra_r.up);
  auto l_down = times(left, bra_r.down);
  auto r_up = times(right, bra_l.up);
  auto r_down = times(right, bra_l.down);
  auto v_plus = plus(times(l_up, ket_l.down), r_down, ket_r.up);
  auto v_minus = minus(minus(zero, l_down, ket_l.up), r_up, ket_r.down);
  auto v_right = plus(times(l_down, ket_l.down), r_down, ket_r.down);
  auto v_left = minus(minus(zero, l_up, ket_l.up), r_up, ket_r.up);
  return {to_complex<Real>(minus(v_plus, along_q, q.plus)),
          to_complex<Real>(minus(v_minus, along_q, q.minus)),
          to_complex<Real>(minus(v_right, along_q, q.perp)),
          to_complex<Real>(minus(v_left, along_q, conj(q.perp)))};
}

/// Calls action<bra state, ket state>() for each pair of states.
template <Spin bra, Spin ket, class Action>
CALIBURN_INLINE void for_each_state(Action action) {
  action.template operator()<0, 0>();
  if constexpr (bra == Spin::both) action.template operator()<1, 0>();
  if constexpr (ket == Spin::both) action.template operator()<0, 1>();
  if constexpr (bra == Spin::both && ket == Spin::both) action.template operator()<1, 1>();
}

template <Spin spin, class Real>
CALIBURN_INLINE auto mass_of(const Spinors<Real>& leg) {
  if constexpr (spin == Spin::both || spin == Spin::single) {
    return leg.mass;
  } else {
    return zero;
  }
}

template <Spin bra_spin, Spin ket_spin, class Real, class Left, class Right, class Propagator>
[[gnu::noinline, gnu::flatten]] static void vector_current(
    VectorValue<Real>* __restrict out, Strides strides, const Spinors<Real>& bra,
    const Spinors<Real>& ket, const Left& left_coupling, const Right& right_coupling,
    const Propagator& propagator, const LightCone<Real>& q) {
  auto left = times(left_coupling, propagator.factor);
  auto right = times(right_coupling, propagator.factor);
  // By the Dirac equation q.J is a scalar bilinear times the masses.
  auto bra_mass = mass_of<bra_spin>(bra);
  auto ket_mass = mass_of<ket_spin>(ket);
  const auto& scale = propagator.inverse_mass2;
  auto divergence_left = times(scale, minus(times(ket_mass, right), bra_mass, left));
  auto divergence_right = times(scale, minus(times(ket_mass, left), bra_mass, right));
  auto twice_left = plus(left, left, One{});
  auto twice_right = plus(right, right, One{});
  for_each_state<bra_spin, ket_spin>([&]<int a, int b>() {
    auto along_q =
        scalar_bilinear<bra_spin, a, ket_spin, b>(bra, ket, divergence_left, divergence_right);
    out[a * strides.bra + b * strides.ket] =
        vector_bilinear<bra_spin, a, ket_spin, b>(bra, ket, twice_left, twice_right, q, along_q);
  });
}

template <Spin bra_spin, Spin ket_spin, class Real, class Left, class Right>
[[gnu::noinline, gnu::flatten]] static void scalar_current(Complex<Real>* __restrict out,
                                                           Strides strides,
                                                           const Spinors<Real>& bra,
                                                           const Spinors<Real>& ket,
                                                           const Left& left, const Right& right) {
  for_each_state<bra_spin, ket_spin>([&]<int a, int b>() {
    out[a * strides.bra + b * strides.ket] =
        to_complex<Real>(scalar_bilinear<bra_spin, a, ket_spin, b>(bra, ket, left, right));
  });
}

template <int beam, class Real>
[[gnu::noinline]] static void remove_gauge_part(VectorValue<Real>* __restrict values, int count,
                                                const LightCone<Real>& q, const Real& share) {
  constexpr auto large = beam == 1 ? &VectorValue<Real>::plus : &VectorValue<Real>::minus;
  constexpr auto small = beam == 1 ? &VectorValue<Real>::minus : &VectorValue<Real>::plus;
  const Real scale = share * reciprocal(beam == 1 ? q.plus : q.minus);
  const Real q_small = scale * (beam == 1 ? q.minus : q.plus);
  Complex<Real> q_perp = scale * q.perp;
  const Real kept = 1.0 - share;
  for (int state = 0; state < count; ++state) {
    VectorValue<Real>& v = values[state];
    v.*small = minus(v.*small, v.*large, q_small);
    v.right = minus(v.right, v.*large, q_perp);
    v.left = minus(v.left, v.*large, conj(q_perp));
    v.*large = kept * v.*large;
  }
}

}  // namespace detail

template <class Real, int bra_number, Spin bra_spin, int ket_number, Spin ket_spin, class Left,
          class Right, class Propagator>
CALIBURN_INLINE auto vector_current(External<Real, bra_number, bra_spin> bra,
                                    External<Real, ket_number, ket_spin> ket, const Left& left,
                                    const Right& right, const Propagator& propagator,
                                    const LightCone<Real>& q) {
  Vector<Real, bra.states | ket.states> current;
  detail::vector_current<bra_spin, ket_spin>(current.values.data(),
                                             detail::strides<bra.states, ket.states>, bra.spinors,
                                             ket.spinors, left, right, propagator, q);
  return current;
}

template <class Real, int bra_number, Spin bra_spin, int ket_number, Spin ket_spin, class Left,
          class Right, class Propagator>
CALIBURN_INLINE auto scalar_current(External<Real, bra_number, bra_spin> bra,
                                    External<Real, ket_number, ket_spin> ket, const Left& left,
                                    const Right& right, const Propagator& propagator) {
  Scalar<Real, bra.states | ket.states> current;
  detail::scalar_current<bra_spin, ket_spin>(
      current.values.data(), detail::strides<bra.states, ket.states>, bra.spinors, ket.spinors,
      times(left, propagator), times(right, propagator));
  return current;
}

/// J -> J - share q J+/q+ for a photon or gluon, + being the large component of `beam`. By the Ward
/// identity this changes no amplitude, but it removes the part of J that cancels between diagrams,
/// which for a forward electron or a collinear pair is nearly all of it.
template <int beam, class Real, States states>
CALIBURN_INLINE void remove_gauge_part(Vector<Real, states>& photon, const LightCone<Real>& q,
                                       const Real& share) {
  detail::remove_gauge_part<beam>(photon.values.data(), states.count(), q, share);
}

}  // namespace caliburn
