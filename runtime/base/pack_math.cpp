#include "base/pack_math.h"

#include <cmath>
#include <numbers>

// GCC 12 takes the deliberately undefined operands of its own AVX-512 intrinsics for mistakes.
#pragma GCC diagnostic ignored "-Wuninitialized"
#include <xsimd/xsimd.hpp>

namespace caliburn {
namespace {

// xsimd's functions also take a plain double, which is what a single lane is.
using Batch = std::conditional_t<lanes == 1, double, xsimd::batch<double>>;
static_assert(sizeof(Batch) == sizeof(Pack));

Batch to_batch(Pack x) { return __builtin_bit_cast(Batch, x); }
Pack from_batch(Batch x) { return __builtin_bit_cast(Pack, x); }

}  // namespace

[[gnu::flatten]] Pack log(Pack x) { return from_batch(xsimd::log(to_batch(x))); }
[[gnu::flatten]] Pack exp(Pack x) { return from_batch(xsimd::exp(to_batch(x))); }

[[gnu::flatten]] Pack atan2(Pack y, Pack x) {
  const Pack acute = from_batch(xsimd::atan(to_batch(abs(y) / max(abs(x), 1e-280))));
  const Pack angle = select(x < 0, std::numbers::pi - acute, acute);
  return select(y < 0, -angle, angle);
}

Complex<Pack> unit_phase(Pack turns) {
  // Taylor series of a quarter of the angle, which needs no range reduction, squared twice.
  const Pack x = (turns - 0.5) * (std::numbers::pi / 2);
  const Pack x2 = x * x;
  Pack cosine = constant<Pack>(1);
  Pack sine = cosine;
#pragma GCC unroll 8
  for (int n = 16; n > 0; n -= 2) {
    cosine = 1 - cosine * (x2 * (1.0 / (n * (n - 1))));
    sine = 1 - sine * (x2 * (1.0 / (n * (n + 1))));
  }
  Complex<Pack> quarter{cosine, sine * x};
  Complex<Pack> half = quarter * quarter;
  return -(half * half);
}

}  // namespace caliburn
