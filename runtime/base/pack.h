#pragma once

#include <cstdint>

// An unoptimised build, which the slow number types get, compiles far sooner without inlining.
#ifdef __OPTIMIZE__
#define CALIBURN_INLINE [[gnu::always_inline]] inline
#else
#define CALIBURN_INLINE inline
#endif

namespace caliburn {

#if defined(CALIBURN_LANES)
inline constexpr int lanes = CALIBURN_LANES;
#elif defined(__AVX512F__)
inline constexpr int lanes = 8;
#elif defined(__AVX__)
inline constexpr int lanes = 4;
#else
inline constexpr int lanes = 2;
#endif

/// One double for each of `lanes` events.
using Pack = double __attribute__((vector_size(8 * lanes)));
using IndexPack = std::int64_t __attribute__((vector_size(8 * lanes)));
using BitPack = std::uint64_t __attribute__((vector_size(8 * lanes)));
using IntPack = std::int32_t __attribute__((vector_size(4 * lanes)));
/// What comparing packs gives: all bits set in the lanes where it holds.
using Mask = decltype(Pack{} < Pack{});

/// A double as any number type.
template <class Real>
CALIBURN_INLINE Real constant(double value) {
  return value - Real{};
}

CALIBURN_INLINE Pack select(Mask condition, Pack yes, Pack no) { return condition ? yes : no; }
CALIBURN_INLINE Pack min(Pack a, Pack b) { return a < b ? a : b; }
CALIBURN_INLINE Pack max(Pack a, Pack b) { return a > b ? a : b; }
CALIBURN_INLINE Pack min(Pack a, double b) { return min(a, constant<Pack>(b)); }
CALIBURN_INLINE Pack max(Pack a, double b) { return max(a, constant<Pack>(b)); }

CALIBURN_INLINE Pack abs(Pack x) {
  return __builtin_bit_cast(Pack, __builtin_bit_cast(IndexPack, x) & INT64_MAX);
}

/// 0, 1, 2, ...
CALIBURN_INLINE Pack lane_numbers() {
  Pack numbers{};
  for (int lane = 0; lane < lanes; ++lane) numbers[lane] = lane;
  return numbers;
}

CALIBURN_INLINE double sum_of_lanes(Pack x) {
  double sum = 0;
  for (int lane = 0; lane < lanes; ++lane) sum += x[lane];
  return sum;
}

}  // namespace caliburn
