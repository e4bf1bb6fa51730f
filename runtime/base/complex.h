#pragma once

#include "base/pack_instructions.h"

namespace caliburn {

/// With a pack for Real, the real and imaginary parts lie in separate vectors. Hot code does not
/// declare such aggregates const, since GCC 12 then keeps them in memory instead of registers.
template <class Real>
struct Complex {
  Real re;
  Real im;

  CALIBURN_INLINE friend Complex operator-(const Complex& a) { return {-a.re, -a.im}; }
  CALIBURN_INLINE friend Complex operator+(const Complex& a, const Complex& b) {
    return {a.re + b.re, a.im + b.im};
  }
  CALIBURN_INLINE friend Complex operator-(const Complex& a, const Complex& b) {
    return {a.re - b.re, a.im - b.im};
  }
  CALIBURN_INLINE friend Complex operator*(const Complex& a, const Complex& b) {
    return {a.re * b.re - a.im * b.im, a.re * b.im + a.im * b.re};
  }
  CALIBURN_INLINE friend Complex operator+(const Real& a, const Complex& b) {
    return {a + b.re, b.im};
  }
  CALIBURN_INLINE friend Complex operator+(const Complex& a, const Real& b) { return b + a; }
  CALIBURN_INLINE friend Complex operator-(const Real& a, const Complex& b) {
    return {a - b.re, -b.im};
  }
  CALIBURN_INLINE friend Complex operator-(const Complex& a, const Real& b) {
    return {a.re - b, a.im};
  }
  CALIBURN_INLINE friend Complex operator*(const Real& a, const Complex& b) {
    return {a * b.re, a * b.im};
  }
  CALIBURN_INLINE friend Complex operator*(const Complex& a, const Real& b) { return b * a; }
};

template <class Real>
CALIBURN_INLINE Complex<Real> conj(const Complex<Real>& a) {
  return {a.re, -a.im};
}

template <class Real>
CALIBURN_INLINE Real norm(const Complex<Real>& a) {
  return a.re * a.re + a.im * a.im;
}

template <class Real>
CALIBURN_INLINE Complex<Real> times_i(const Complex<Real>& a) {
  return {-a.im, a.re};
}

template <class Real>
CALIBURN_INLINE Complex<Real> inverse(const Complex<Real>& a) {
  return conj(a) * reciprocal(norm(a));
}

}  // namespace caliburn
