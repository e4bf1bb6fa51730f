#pragma once

// Three boson currents meet in one vertex. The functions take the currents, their incoming
// momenta and the coupling, so that the generator treats all Lorentz structures alike.

#include "amplitude/three_way.h"

namespace caliburn {

template <class Real>
using ThreeMomenta = std::array<LightCone<Real>, 3>;

template <class Real, class A, class B, class C, class Coupling>
CALIBURN_INLINE void add_sss(FlowAmplitudes<Real>& amplitudes, const A& a, const B& b, const C& c,
                             const ThreeMomenta<Real>& /*q*/, const Coupling& coupling) {
  add_product(amplitudes, product(a, b), scaled(c, coupling));
}

template <class Real, class A, class B, class C, class Coupling>
CALIBURN_INLINE void add_vvs(FlowAmplitudes<Real>& amplitudes, const A& a, const B& b, const C& c,
                             const ThreeMomenta<Real>& /*q*/, const Coupling& coupling) {
  add_product(amplitudes, product(a, b), scaled(c, constant<Real>(0.5) * coupling));
}

/// a.(q_b - q_c) b c
template <class Real, class A, class B, class C, class Coupling>
CALIBURN_INLINE void add_vss(FlowAmplitudes<Real>& amplitudes, const A& a, const B& b, const C& c,
                             const ThreeMomenta<Real>& q, const Coupling& coupling) {
  add_product(amplitudes, product(b, c),
              scaled(project(a, q[1] - q[2], constant<Real>(1)), coupling));
}

/// The Modified Fermion-Loop's additions to the WW-photon vertex.
template <class Real>
struct LoopVertex {
  Real metric;  ///< e delta_V
  Real plus;    ///< e times the factor of p+ p+
  Real minus;   ///< e times the factor of p- p-
  bool has_momentum_terms;
};

/// (a.b) c.(q_a - q_b) and its cyclic permutations. `a` is a field that holds the coupling. A
/// scalar of the same pair, which couples to b.c, comes along at little cost.
template <class Real, class A, class B, class C, class Scalar = Zero, class Coupling = Zero>
CALIBURN_INLINE void add_vvv(FlowAmplitudes<Real>& amplitudes, const A& a, const B& b, const C& c,
                             const ThreeMomenta<Real>& q, const Real& sign,
                             const Scalar& scalar = {}, const Coupling& coupling = {}) {
  const Real half = 0.5 * sign;
  auto with_bc = project(a, q[1] - q[2], half);
  auto factor = times(constant<Real>(0.5), coupling);
  for (int state = 0; state < states_of<A>.count(); ++state) {
    with_bc.values[state] = plus(with_bc.values[state], factor, value_at(values_of(scalar), state));
  }
  add_three_way(amplitudes, a, b, c, with_bc, project(b, q[2] - q[0], half),
                project(c, q[0] - q[1], half), One{}, zero);
}

template <class Real, class Photon, class WPlus, class WMinus>
CALIBURN_INLINE void add_loop(FlowAmplitudes<Real>& amplitudes, const Photon& photon,
                              const WPlus& w_plus, const WMinus& w_minus,
                              const ThreeMomenta<Real>& q, const Real& sign,
                              const LoopVertex<Real>& vertex) {
  auto along_difference = project(photon, q[1] - q[2], sign);
  add_product(amplitudes, product(w_plus, w_minus), scaled(along_difference, 0.5 * vertex.metric));
  if (!vertex.has_momentum_terms) return;
  const auto add_along = [&](const LightCone<Real>& p, const Real& factor) {
    add_product(amplitudes,
                product(project(w_plus, p, factor), project(w_minus, p, constant<Real>(1))),
                along_difference);
  };
  add_along(q[1], vertex.plus);
  add_along(q[2], vertex.minus);
}

}  // namespace caliburn
