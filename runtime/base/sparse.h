#pragma once

// Zero and one as types. A kernel is written in full, and the compiler drops the terms that
// vanish for the spinors and couplings at hand.

#include <type_traits>

#include "base/complex.h"

namespace caliburn {

struct Zero {};
struct One {};
inline constexpr Zero zero;

template <class T>
inline constexpr bool is_zero = std::is_same_v<T, Zero>;
template <class T>
inline constexpr bool is_one = std::is_same_v<T, One>;
template <class T>
inline constexpr bool is_complex = false;
template <class Real>
inline constexpr bool is_complex<Complex<Real>> = true;

template <class A, class B>
CALIBURN_INLINE auto times(const A& a, const B& b) {
  if constexpr (is_zero<A> || is_zero<B>) {
    return zero;
  } else if constexpr (is_one<A>) {
    return b;
  } else if constexpr (is_one<B>) {
    return a;
  } else {
    return a * b;
  }
}

/// sum + sign a b, in an order that compiles to fused multiply-adds alone.
template <int sign, class Sum, class A, class B>
CALIBURN_INLINE auto accumulate(const Sum& sum, const A& a, const B& b) {
  if constexpr (is_zero<A> || is_zero<B>) {
    return sum;
  } else if constexpr (is_complex<A> && is_complex<B>) {
    if constexpr (is_complex<Sum>) {
      return A{accumulate<-sign>(accumulate<sign>(sum.re, a.re, b.re), a.im, b.im),
               accumulate<sign>(accumulate<sign>(sum.im, a.re, b.im), a.im, b.re)};
    } else {
      return A{accumulate<-sign>(accumulate<sign>(sum, a.re, b.re), a.im, b.im),
               accumulate<sign>(accumulate<sign>(zero, a.re, b.im), a.im, b.re)};
    }
  } else if constexpr (is_zero<Sum>) {
    if constexpr (sign > 0) {
      return times(a, b);
    } else {
      return -times(a, b);
    }
  } else if constexpr (sign > 0) {
    return sum + times(a, b);
  } else {
    return sum - times(a, b);
  }
}

template <class Sum, class A, class B>
CALIBURN_INLINE auto plus(const Sum& sum, const A& a, const B& b) {
  return accumulate<+1>(sum, a, b);
}

template <class Sum, class A, class B>
CALIBURN_INLINE auto minus(const Sum& sum, const A& a, const B& b) {
  return accumulate<-1>(sum, a, b);
}

template <class Real, class T>
CALIBURN_INLINE Complex<Real> to_complex(const T& value) {
  if constexpr (is_zero<T>) {
    return Complex<Real>{};
  } else if constexpr (is_complex<T>) {
    return value;
  } else {
    return {value, Real{}};
  }
}

}  // namespace caliburn
