#pragma once

#include "amplitude/boson_vertices.h"
#include "amplitude/fields.h"

namespace caliburn {

/// What anomalous couplings add to a WWV vertex.
template <class Real>
struct AnomalousVertex {
  Complex<Real> coupling;  ///< The Standard Model's.
  Real delta_g1;
  Real delta_kappa;
  Real lambda;  ///< Over the W mass squared.
};

/// With the boson v of momentum q0, the W bosons a and b, and F(q, e) = q e - e q, it adds
///   delta_g1 [a.b (qa - qb).v - b.qa a.v + a.qb b.v] + delta_kappa [q0.b a.v - q0.a b.v]
///     + lambda tr F(qa, a) F(qb, b) F(q0, v).
/// The photon's terms vanish one by one for v = q0, so they keep its Ward identity.
template <class Real, class V, class A, class B>
[[gnu::noinline]] static void add_anomalous(FlowAmplitudes<Real>& amplitudes, const V& boson,
                                            const A& a, const B& b, const ThreeMomenta<Real>& q,
                                            const Real& sign, const AnomalousVertex<Real>& vertex) {
  const auto dot = [](const LightCone<Real>& x, const LightCone<Real>& y) {
    return 0.5 * (x.plus * y.minus + x.minus * y.plus) - x.perp.re * y.perp.re -
           x.perp.im * y.perp.im;
  };
  const auto sum = [](const Real& x, const LightCone<Real>& p, const Real& y,
                      const LightCone<Real>& k) {
    return LightCone<Real>{x * p.plus + y * k.plus, x * p.minus + y * k.minus,
                           x * p.perp + y * k.perp};
  };
  const auto& [q0, qa, qb] = q;
  const auto v = stored(field(vertex.coupling * sign * boson));
  const Real with_a = vertex.delta_g1 - vertex.lambda * dot(q0, qa);
  const Real with_b = vertex.delta_g1 - vertex.lambda * dot(q0, qb);
  const Real with_v = vertex.delta_kappa - vertex.lambda * dot(qa, qb);
  const Real half = constant<Real>(0.5);
  add_three_way(amplitudes, v, a, b, project(v, sum(with_b, qa, -with_a, qb), half),
                project(a, sum(with_a, qb, -with_v, q0), half),
                project(b, sum(with_v, q0, -with_b, qa), half), One{}, zero);
  const Real one = constant<Real>(1);
  add_product(amplitudes, product(project(a, qb, one), project(b, q0, one)),
              project(v, qa, vertex.lambda));
  add_product(amplitudes, product(project(a, q0, one), project(b, qa, one)),
              project(v, qb, -vertex.lambda));
}

}  // namespace caliburn
