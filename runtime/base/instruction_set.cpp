#include "base/instruction_set.h"

#include "base/pack.h"

namespace caliburn {

std::string_view instruction_set() {
#if defined(CALIBURN_LANES)
  return "one lane";
#elif defined(__AVX512F__)
  return "avx512";
#elif defined(__AVX2__)
  return "avx2";
#elif defined(__AVX__)
  return "avx";
#elif defined(__SSE2__)
  return "sse2";
#else
  return "generic";
#endif
}

int simd_lanes() { return lanes; }

}  // namespace caliburn
