#pragma once

// Products of boson currents, state by state. The three-boson vertices are made of these.

#include "amplitude/amplitudes.h"
#include "amplitude/currents.h"
#include "amplitude/light_cone.h"
#include "base/sparse.h"

namespace caliburn {
namespace detail {

template <class Real>
CALIBURN_INLINE Complex<Real> product_of(const VectorValue<Real>& a, const VectorValue<Real>& b) {
  return minus(minus(plus(a.plus * b.minus, a.minus, b.plus), a.right, b.left), a.left, b.right);
}

template <class Real>
CALIBURN_INLINE Complex<Real> product_of(const Complex<Real>& a, const Complex<Real>& b) {
  return a * b;
}

/// Keeps two states of `a` in registers, so that four sums are under way at once.
template <int a_count, int b_count, class Real, class Value>
[[gnu::noinline]] static void product(Complex<Real>* __restrict out, const Value* a,
                                      const Offset* a_offsets, const Value* b,
                                      const Offset* b_offsets) {
  constexpr int rows = a_count > 1 && lanes == 8 ? 2 : 1;
  for (int first_row = 0; first_row < a_count; first_row += rows) {
    std::array<Value, rows> held;
#pragma GCC unroll 2
    for (int row = 0; row < rows; ++row) held[row] = a[first_row + row];
    for (int column = 0; column < b_count; ++column) {
      Value passing = b[column];
#pragma GCC unroll 2
      for (int row = 0; row < rows; ++row) {
        out[a_offsets[first_row + row] + b_offsets[column]] = product_of(held[row], passing);
      }
    }
  }
}

/// The few states of the pair stay in registers.
template <int held_count, class Real>
[[gnu::noinline]] static void add_product(Complex<Real>* __restrict amplitudes,
                                          const Complex<Real>* table, const Offset* table_offsets,
                                          int table_count, const Complex<Real>* pair,
                                          const Offset* pair_offsets) {
  std::array<Complex<Real>, held_count> held;
  std::array<Complex<Real>*, held_count> targets;
#pragma GCC unroll 4
  for (int state = 0; state < held_count; ++state) {
    held[state] = pair[state];
    targets[state] = amplitudes + pair_offsets[state];
  }
  for (int row = 0; row < table_count; ++row) {
    Complex<Real> entry = table[row];
    const Offset offset = table_offsets[row];
#pragma GCC unroll 4
    for (int state = 0; state < held_count; ++state) {
      targets[state][offset] = plus(targets[state][offset], entry, held[state]);
    }
  }
}

template <class Real>
[[gnu::noinline]] static void project(Complex<Real>* __restrict out,
                                      const VectorValue<Real>* __restrict values, int count,
                                      const LightCone<Real>& q, const Real& scale) {
  const Real half = 0.5 * scale;
  const Real q_plus = half * q.plus;
  const Real q_minus = half * q.minus;
  Complex<Real> q_perp = half * q.perp;
  for (int state = 0; state < count; ++state) {
    const VectorValue<Real>& v = values[state];
    Complex<Real> longitudinal = plus(v.plus * q_minus, v.minus, q_plus);
    out[state] = minus(minus(longitudinal, v.right, conj(q_perp)), v.left, q_perp);
  }
}

}  // namespace detail

/// a b for scalars, and 2 a.b for vectors.
template <template <class, States> class Current, class Real, States first, States second>
CALIBURN_INLINE auto product(const Current<Real, first>& a, const Current<Real, second>& b) {
  Scalar<Real, first | second> table;
  detail::product<first.count(), second.count()>(
      table.values.data(), a.values.data(), offsets<first, first | second>.data(), b.values.data(),
      offsets<second, first | second>.data());
  return table;
}

/// scale v.q
template <class Real, States states>
CALIBURN_INLINE auto project(const Vector<Real, states>& v, const LightCone<Real>& q,
                             const Real& scale) {
  Scalar<Real, states> projection;
  detail::project(projection.values.data(), v.values.data(), states.count(), q, scale);
  return projection;
}

template <class Real, States states, class Coupling>
CALIBURN_INLINE auto scaled(const Scalar<Real, states>& scalar, const Coupling& coupling) {
  constexpr int count = states.count();
  Scalar<Real, states> result;
#pragma GCC unroll 4
  for (int state = 0; state < count; ++state) {
    result.values[state] = coupling * scalar.values[state];
  }
  return result;
}

/// Adds the product of a four-leg table and the current of the remaining pair.
template <class Real, States four, States pair>
CALIBURN_INLINE void add_product(FlowAmplitudes<Real>& amplitudes, const Scalar<Real, four>& table,
                                 const Scalar<Real, pair>& last) {
  detail::add_product<pair.count()>(amplitudes.values.data(), table.values.data(),
                                    offsets<four, all_states>.data(), four.count(),
                                    last.values.data(), offsets<pair, all_states>.data());
}

}  // namespace caliburn
