#pragma once

// Two three-leg fermion currents meet in the middle and give amplitudes.

#include "amplitude/amplitudes.h"
#include "amplitude/currents.h"
#include "base/sparse.h"

namespace caliburn {
namespace detail {

template <int sign, class Real>
CALIBURN_INLINE Complex<Real> add_spinor_product(const Complex<Real>& sum, const WeylValue<Real>& a,
                                                 const WeylValue<Real>& b) {
  return accumulate<-sign>(accumulate<sign>(sum, a.down, b.up), a.up, b.down);
}

/// Where the states of the two sides go in the amplitudes.
struct Layout {
  std::array<Offset, 8> bra;
  std::array<Offset, 8> ket;
  int bra_count;
};

template <States bra, States ket>
inline constexpr Layout layout = [] {
  Layout result{{}, {}, bra.count()};
  for (int index = 0; index < bra.count(); ++index) result.bra[index] = bra.state(index);
  for (int index = 0; index < ket.count(); ++index) result.ket[index] = ket.state(index);
  return result;
}();

/// Keeps `rows` states of the bra in registers while the ket's `columns` go by.
template <int sign, bool two_halves, int rows, int columns, class Real>
[[gnu::noinline]] static void contract(FlowAmplitudes<Real>& __restrict amplitudes,
                                       const Layout& layout, const WeylValue<Real>* bra,
                                       const WeylValue<Real>* ket, const WeylValue<Real>* other_bra,
                                       const WeylValue<Real>* other_ket) {
  std::array<Real, rows> squares{};
  for (int first_row = 0; first_row < layout.bra_count; first_row += rows) {
    std::array<WeylValue<Real>, rows> held;
    std::array<WeylValue<Real>, rows> other_held;
    std::array<Complex<Real>*, rows> targets;
#pragma GCC unroll 4
    for (int row = 0; row < rows; ++row) {
      held[row] = bra[first_row + row];
      if constexpr (two_halves) other_held[row] = other_bra[first_row + row];
      targets[row] = amplitudes.values.data() + layout.bra[first_row + row];
    }
    for (int column = 0; column < columns; ++column) {
      const Offset offset = layout.ket[column];
      WeylValue<Real> passing = ket[column];
      std::array<Complex<Real>, rows> sums;
#pragma GCC unroll 4
      for (int row = 0; row < rows; ++row) {
        sums[row] = add_spinor_product<sign>(targets[row][offset], held[row], passing);
      }
      if constexpr (two_halves) passing = other_ket[column];
#pragma GCC unroll 4
      for (int row = 0; row < rows; ++row) {
        if constexpr (two_halves) {
          sums[row] = add_spinor_product<-sign>(sums[row], other_held[row], passing);
        }
        targets[row][offset] = sums[row];
        squares[row] = squares[row] + sums[row].re * sums[row].re;
      }
    }
  }
#pragma GCC unroll 4
  for (const Real& sum : squares) amplitudes.partial_squares = amplitudes.partial_squares + sum;
}

/// As many as the registers hold.
constexpr int rows_to_hold(int count, int halves) {
  const int most = (lanes == 8 ? 4 : 2) / halves;
  return count < most ? count : most;
}

}  // namespace detail

/// Adds sign * bra ket where the currents share one chirality.
template <int sign, class Real, States bra_states, States ket_states, Chirality chirality>
CALIBURN_INLINE void contract(FlowAmplitudes<Real>& amplitudes,
                              const Weyl<Real, bra_states, chirality>& bra,
                              const Weyl<Real, ket_states, chirality>& ket) {
  detail::contract<chirality == Chirality::left ? sign : -sign, false,
                   detail::rows_to_hold(bra_states.count(), 1), ket_states.count(), Real>(
      amplitudes, detail::layout<bra_states, ket_states>, bra.values.data(), ket.values.data(),
      nullptr, nullptr);
}

template <int sign, class Real, States bra_states, States ket_states>
CALIBURN_INLINE void contract(FlowAmplitudes<Real>& amplitudes,
                              const Weyl<Real, bra_states, Chirality::left>& bra_left,
                              const Weyl<Real, ket_states, Chirality::left>& ket_left,
                              const Weyl<Real, bra_states, Chirality::right>& bra_right,
                              const Weyl<Real, ket_states, Chirality::right>& ket_right) {
  detail::contract<sign, true, detail::rows_to_hold(bra_states.count(), 2), ket_states.count()>(
      amplitudes, detail::layout<bra_states, ket_states>, bra_left.values.data(),
      ket_left.values.data(), bra_right.values.data(), ket_right.values.data());
}

}  // namespace caliburn
