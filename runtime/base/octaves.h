#pragma once

// A stand-in for log2 where only a mapping is wanted: the exponent, plus a parabola in the
// mantissa. Its slope is continuous and within 8% of the logarithm's, and it has an exact inverse,
// so the mappings stay exact at a fraction of the cost.

#include "base/pack_math.h"

namespace caliburn {

struct Octaves {
  Pack value;  ///< About 1023 + log2(x).
  Pack slope;  ///< Its derivative.
};

CALIBURN_INLINE Octaves octaves(Pack x) {
  constexpr std::uint64_t exponent_bits = 0x7ffULL << 52;
  const auto bits = __builtin_bit_cast(BitPack, x);
  const auto inverse_power = __builtin_bit_cast(Pack, (0x7feULL << 52) - (bits & exponent_bits));
  const Pack fraction = x * inverse_power - 1;
  const Pack exponent = to_pack(__builtin_bit_cast(IndexPack, bits >> 52));
  return {exponent + fraction * (4.0 / 3 - fraction * (1.0 / 3)),
          (4.0 / 3 - fraction * (2.0 / 3)) * inverse_power};
}

CALIBURN_INLINE Pack from_octaves(Pack value) {
  const IndexPack exponent = nearest_index(value - 0.5);
  const Pack mantissa = 3 - positive_root(4 - 3 * (value - to_pack(exponent)));
  return mantissa * __builtin_bit_cast(Pack, exponent << 52);
}

}  // namespace caliburn
