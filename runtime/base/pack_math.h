#pragma once

#include "base/complex.h"
#include "base/pack.h"
#include "base/pack_instructions.h"

namespace caliburn {

Pack log(Pack x);
Pack exp(Pack x);
/// The angle of the vector (x, y), from -pi to pi; 0 if it has no length.
Pack atan2(Pack y, Pack x);

/// exp(2 pi i turns)
Complex<Pack> unit_phase(Pack turns);

CALIBURN_INLINE bool any(Mask mask) { return lane_bits(mask) != 0; }

CALIBURN_INLINE Complex<Pack> select(Mask condition, const Complex<Pack>& yes,
                                     const Complex<Pack>& no) {
  return {select(condition, yes.re, no.re), select(condition, yes.im, no.im)};
}

CALIBURN_INLINE Mask is_nan(Pack x) { return x != x; }  // NOLINT(misc-redundant-expression)
CALIBURN_INLINE Mask is_finite(Pack x) { return abs(x) < __builtin_inf(); }

/// The integer nearest to x, for 0 <= x < 2^31. Adding 2^52 leaves it in the low bits.
CALIBURN_INLINE IndexPack nearest_index(Pack x) {
  return __builtin_bit_cast(IndexPack, x + 0x1p52) & INT32_MAX;
}

/// For 0 <= index < 2^52.
CALIBURN_INLINE Pack to_pack(IndexPack index) {
  return __builtin_bit_cast(Pack, index | __builtin_bit_cast(std::int64_t, 0x1p52)) - 0x1p52;
}

}  // namespace caliburn
