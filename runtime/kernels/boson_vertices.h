#pragma once

// Three boson currents meet in one vertex. Every function takes the currents, their incoming
// momenta and the coupling, so that the generator treats all Lorentz structures alike.

#include "kernels/boson_algebra.h"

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

/// (a.b) c.(q_a - q_b) and its cyclic permutations. `a` is a field that holds the coupling.
template <class Real, class A, class B, class C>
CALIBURN_INLINE void add_vvv(FlowAmplitudes<Real>& amplitudes, const A& a, const B& b, const C& c,
                             const ThreeMomenta<Real>& q, const Real& sign) {
  const Real half = 0.5 * sign;
  add_product(amplitudes, product(a, b), project(c, q[0] - q[1], half));
  add_product(amplitudes, product(b, c), project(a, q[1] - q[2], half));
  add_product(amplitudes, product(c, a), project(b, q[2] - q[0], half));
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
