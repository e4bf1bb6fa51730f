#pragma once

// Two three-leg fermion currents meet in the middle and give amplitudes.

#include "kernels/amplitudes.h"
#include "kernels/currents.h"
#include "numbers/sparse.h"

namespace caliburn {
namespace detail {

/// The halves of one side that take part, and where its states go.
template <class Real>
struct Side {
  const WeylValue<Real>* first;
  const WeylValue<Real>* second;
  const Offset* offsets;
  int count;
};

template <int sign, class Real>
CALIBURN_INLINE Complex<Real> add_spinor_product(const Complex<Real>& sum, const WeylValue<Real>& a,
                                                 const WeylValue<Real>& b) {
  return accumulate<-sign>(accumulate<sign>(sum, a.down, b.up), a.up, b.down);
}

/// Keeps `rows` states of the bra in registers while the ket's go by.
template <int sign, bool two_halves, int rows, class Real>
[[gnu::noinline]] static void contract(FlowAmplitudes<Real>& __restrict amplitudes,
                                       const Side<Real>& bra, const Side<Real>& ket) {
  Real squares = amplitudes.partial_squares;
  for (int first_row = 0; first_row < bra.count; first_row += rows) {
    std::array<WeylValue<Real>, rows> bra_first;
    std::array<WeylValue<Real>, rows> bra_second;
    std::array<Complex<Real>*, rows> targets;
#pragma GCC unroll 4
    for (int row = 0; row < rows; ++row) {
      bra_first[row] = bra.first[first_row + row];
      if constexpr (two_halves) bra_second[row] = bra.second[first_row + row];
      targets[row] = amplitudes.values.data() + bra.offsets[first_row + row];
    }
    for (int column = 0; column < ket.count; ++column) {
      const Offset offset = ket.offsets[column];
      std::array<Complex<Real>, rows> sums;
#pragma GCC unroll 4
      for (int row = 0; row < rows; ++row) {
        sums[row] = add_spinor_product<sign>(targets[row][offset], bra_first[row], ket.first[column]);
      }
#pragma GCC unroll 4
      for (int row = 0; row < rows; ++row) {
        if constexpr (two_halves) {
          sums[row] = add_spinor_product<-sign>(sums[row], bra_second[row], ket.second[column]);
        }
        targets[row][offset] = sums[row];
        squares = squares + sums[row].re * sums[row].re;
      }
    }
  }
  amplitudes.partial_squares = squares;
}

template <States states, class Real>
CALIBURN_INLINE Side<Real> side(const WeylValue<Real>* first, const WeylValue<Real>* second) {
  return {first, second, offsets<states, all_states>.data(), states.count()};
}

}  // namespace detail

/// Adds sign * bra ket where the currents share one chirality.
template <int sign, class Real, States bra_states, States ket_states, Chirality chirality>
CALIBURN_INLINE void contract(FlowAmplitudes<Real>& amplitudes,
                              const Weyl<Real, bra_states, chirality>& bra,
                              const Weyl<Real, ket_states, chirality>& ket) {
  detail::contract<chirality == Chirality::left ? sign : -sign, false,
                   bra_states.count() == 1 ? 1 : 2>(
      amplitudes, detail::side<bra_states, Real>(bra.values.data(), nullptr),
      detail::side<ket_states, Real>(ket.values.data(), nullptr));
}

template <int sign, class Real, States bra_states, States ket_states>
CALIBURN_INLINE void contract(FlowAmplitudes<Real>& amplitudes,
                              const Weyl<Real, bra_states, Chirality::left>& bra_left,
                              const Weyl<Real, ket_states, Chirality::left>& ket_left,
                              const Weyl<Real, bra_states, Chirality::right>& bra_right,
                              const Weyl<Real, ket_states, Chirality::right>& ket_right) {
  detail::contract<sign, true, bra_states.count() == 1 ? 1 : 2>(
      amplitudes, detail::side<bra_states>(bra_left.values.data(), bra_right.values.data()),
      detail::side<ket_states>(ket_left.values.data(), ket_right.values.data()));
}

}  // namespace caliburn
