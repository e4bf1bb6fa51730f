#pragma once

// The few operations that the compiler's vector extension lacks. All that depends on the
// instruction set is here; any other processor gets the plain loops.

#include "base/pack.h"

// The builtins behind <immintrin.h> spare every file a second of parsing, but only GCC has these.
#if defined(__AVX512DQ__) && !defined(CALIBURN_LANES) && !defined(__clang__)

namespace caliburn {

using BuiltinIndices = long long __attribute__((vector_size(64)));
inline constexpr int current_rounding = 4;

CALIBURN_INLINE Pack sqrt(Pack x) {
  return __builtin_ia32_sqrtpd512_mask(x, x, 0xff, current_rounding);
}

CALIBURN_INLINE Pack gather(const double* table, IndexPack index) {
  return __builtin_ia32_gatherdiv8df(Pack{}, table, __builtin_bit_cast(BuiltinIndices, index), -1,
                                     8);
}

/// table[index % size], for a size of 16, 32 or 64. Permuting registers beats a gather.
template <int size>
CALIBURN_INLINE Pack look_up(const double* table, IndexPack index) {
  if constexpr (size == 16) {
    Pack low;
    Pack high;
    __builtin_memcpy(&low, table, sizeof low);
    __builtin_memcpy(&high, table + 8, sizeof high);
    return __builtin_shuffle(low, high, index);
  } else {
    return select((index & (size / 2)) != 0, look_up<size / 2>(table + size / 2, index),
                  look_up<size / 2>(table, index));
  }
}

/// The same for indices in memory, which must be below the size.
template <int size>
CALIBURN_INLINE Pack look_up(const double* table, const std::int32_t* indices) {
  IntPack narrow;
  __builtin_memcpy(&narrow, indices, sizeof narrow);
  return look_up<size>(table, __builtin_convertvector(narrow, IndexPack));
}

/// 1 / x to a few ulp for normal x, by two Newton steps, which leave the slow divider alone.
CALIBURN_INLINE Pack reciprocal(Pack x) {
  const Pack guess = __builtin_ia32_rcp14pd512_mask(x, x, 0xff);
  const Pack error = 1 - x * guess;
  const Pack better = guess + guess * error;
  return better + better * (error * error);
}

/// Likewise, for a positive x.
CALIBURN_INLINE Pack positive_root(Pack x) {
  const Pack guess = __builtin_ia32_rsqrt14pd512_mask(x, x, 0xff);
  const Pack root = x * guess;
  const Pack error = 1 - root * guess;
  return root + (root * error) * (0.5 + error * (0.375 + error * 0.3125));
}

/// All 64 bits of it.
CALIBURN_INLINE BitPack product_of_low_halves(BitPack a, BitPack b) {
  using Halves = int __attribute__((vector_size(64)));
  return __builtin_bit_cast(BitPack, __builtin_ia32_pmuludq512_mask(__builtin_bit_cast(Halves, a),
                                                                    __builtin_bit_cast(Halves, b),
                                                                    BuiltinIndices{}, 0xff));
}

/// Bit n tells whether lane n is set.
CALIBURN_INLINE unsigned lane_bits(Mask mask) {
  return __builtin_ia32_cvtq2mask512(__builtin_bit_cast(BuiltinIndices, mask));
}

}  // namespace caliburn

#else

namespace caliburn {

CALIBURN_INLINE Pack sqrt(Pack x) {
  Pack root{};
#pragma GCC unroll 8
  for (int lane = 0; lane < lanes; ++lane) root[lane] = __builtin_sqrt(x[lane]);
  return root;
}

CALIBURN_INLINE Pack gather(const double* table, IndexPack index) {
  Pack values{};
#pragma GCC unroll 8
  for (int lane = 0; lane < lanes; ++lane) values[lane] = table[index[lane]];
  return values;
}

template <int size>
CALIBURN_INLINE Pack look_up(const double* table, IndexPack index) {
  return gather(table, index & (size - 1));
}

template <int size>
CALIBURN_INLINE Pack look_up(const double* table, const std::int32_t* indices) {
  Pack values{};
#pragma GCC unroll 8
  for (int lane = 0; lane < lanes; ++lane) values[lane] = table[indices[lane]];
  return values;
}

CALIBURN_INLINE Pack reciprocal(Pack x) { return 1 / x; }
CALIBURN_INLINE Pack positive_root(Pack x) { return sqrt(x); }

CALIBURN_INLINE BitPack product_of_low_halves(BitPack a, BitPack b) {
#if defined(__AVX2__) && !defined(__AVX512F__) && !defined(CALIBURN_LANES) && !defined(__clang__)
  using Halves = int __attribute__((vector_size(32)));
  return __builtin_bit_cast(BitPack, __builtin_ia32_pmuludq256(__builtin_bit_cast(Halves, a),
                                                               __builtin_bit_cast(Halves, b)));
#else
  BitPack product{};
#pragma GCC unroll 8
  for (int lane = 0; lane < lanes; ++lane)
    product[lane] = (a[lane] & UINT32_MAX) * (b[lane] & UINT32_MAX);
  return product;
#endif
}

CALIBURN_INLINE unsigned lane_bits(Mask mask) {
#if defined(__AVX__) && !defined(__AVX512F__) && !defined(CALIBURN_LANES)
  return __builtin_ia32_movmskpd256(__builtin_bit_cast(Pack, mask));
#else
  unsigned bits = 0;
#pragma GCC unroll 8
  for (int lane = 0; lane < lanes; ++lane) bits |= static_cast<unsigned>(mask[lane]) & (1U << lane);
  return bits;
#endif
}

}  // namespace caliburn

#endif
