#pragma once

// The sum (a.b) Sc + (b.c) Sa + (c.a) Sb over three pairs' vectors and scalars, in one pass over
// the amplitudes. Both the WWV vertex and the three ZZH vertices have this form.

#include "amplitude/boson_algebra.h"

namespace caliburn {
namespace detail {

template <class Real>
struct Corner {
  const VectorValue<Real>* vectors;
  const Complex<Real>* scalars;
  const Offset* offsets;
};

template <int rows, int columns, class Real>
CALIBURN_INLINE auto dot_table(const Corner<Real>& a, const Corner<Real>& b) {
  static constexpr std::array<Offset, 4> by_row{0, columns, 2 * columns, 3 * columns};
  static constexpr std::array<Offset, 4> by_column{0, 1, 2, 3};
  std::array<Complex<Real>, std::size_t{rows} * columns> table;
  product<rows, columns>(table.data(), a.vectors, by_row.data(), b.vectors, by_column.data());
  return table;
}

template <int a_count, int b_count, int c_count, class Real, class Factor, class Cubic>
[[gnu::noinline]] static void add_three_way(Complex<Real>* __restrict amplitudes,
                                            const std::array<Corner<Real>, 3>& corners,
                                            const Factor& factor, const Cubic& cubic) {
  const auto& [a, b, c] = corners;
  auto ab = dot_table<a_count, b_count>(a, b);
  auto bc = dot_table<b_count, c_count>(b, c);
  auto ac = dot_table<a_count, c_count>(a, c);
  for (int i = 0; i < a_count; ++i) {
    Complex<Real> with_bc = times(factor, a.scalars[i]);
    auto with_scalars = times(cubic, a.scalars[i]);
    for (int j = 0; j < b_count; ++j) {
      Complex<Real> with_ac = times(factor, b.scalars[j]);
      Complex<Real> with_c = plus(times(factor, ab[i * b_count + j]), with_scalars, b.scalars[j]);
      Complex<Real>* targets = amplitudes + a.offsets[i] + b.offsets[j];
      std::array<Complex<Real>, c_count> sums;
#pragma GCC unroll 4
      for (int k = 0; k < c_count; ++k) {
        Complex<Real> sum = plus(targets[c.offsets[k]], with_c, c.scalars[k]);
        sums[k] = plus(plus(sum, with_bc, bc[j * c_count + k]), with_ac, ac[i * c_count + k]);
      }
#pragma GCC unroll 4
      for (int k = 0; k < c_count; ++k) targets[c.offsets[k]] = sums[k];
    }
  }
}

template <class Real, States states>
CALIBURN_INLINE Corner<Real> corner(const Vector<Real, states>& vector,
                                    const Scalar<Real, states>& scalar) {
  return {vector.values.data(), scalar.values.data(), offsets<states, all_states>.data()};
}

}  // namespace detail

/// Adds 2 factor times that sum, and cubic Sa Sb Sc.
template <class Real, States a, States b, States c, class Factor, class Cubic>
CALIBURN_INLINE void add_three_way(FlowAmplitudes<Real>& amplitudes,
                                   const Vector<Real, a>& vector_a, const Vector<Real, b>& vector_b,
                                   const Vector<Real, c>& vector_c, const Scalar<Real, a>& scalar_a,
                                   const Scalar<Real, b>& scalar_b, const Scalar<Real, c>& scalar_c,
                                   const Factor& factor, const Cubic& cubic) {
  detail::add_three_way<a.count(), b.count(), c.count(), Real>(
      amplitudes.values.data(),
      {detail::corner(vector_a, scalar_a), detail::corner(vector_b, scalar_b),
       detail::corner(vector_c, scalar_c)},
      factor, cubic);
}

}  // namespace caliburn
