#pragma once

// Only the plain generator is needed, without the vector types and their headers.
#define R123_USE_SSE 0
#define R123_USE_AES_NI 0
#include <Random123/philox.h>

#include <array>
#include <cstdint>

namespace caliburn {

/// Names a stream of random numbers. Nothing else enters, so no result depends on which thread
/// or machine takes a block.
struct StreamId {
  std::uint64_t seed;
  std::uint32_t pass;
  std::uint64_t block;  ///< Below 2^48.
};

/// Four numbers of the Philox generator. `stream` is below 2^16, and `index` below 2^32.
inline std::array<std::uint32_t, 4> random_words(const StreamId& id, unsigned stream,
                                                 std::uint32_t index) {
  const auto low = [](std::uint64_t word) { return static_cast<std::uint32_t>(word); };
  const auto words =
      r123::Philox4x32{}({{index, id.pass, low(id.block), low(id.block >> 32) | (stream << 16)}},
                         {{low(id.seed), low(id.seed >> 32)}});
  return {words[0], words[1], words[2], words[3]};
}

inline double to_uniform(std::uint32_t word) { return (word + 0.5) * 0x1p-32; }

/// The streams below these belong to the channels.
inline constexpr unsigned label_stream = 1U << 15;
inline constexpr unsigned shuffle_stream = label_stream + 1;
inline constexpr unsigned scramble_stream = label_stream + 2;
inline constexpr unsigned recoil_stream = label_stream + 3;
inline constexpr unsigned count_stream = label_stream + 4;

}  // namespace caliburn
