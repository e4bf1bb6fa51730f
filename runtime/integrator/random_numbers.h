#pragma once

#include <array>
#include <cstdint>
#include <span>

#include "numbers/pack.h"

namespace caliburn {

/// Names a stream of random numbers. Nothing else enters, so no result depends on which thread
/// or machine takes a block.
struct StreamId {
  std::uint64_t seed;
  std::uint32_t pass;
  std::uint64_t block;  ///< Below 2^48.
};

/// Four numbers of the Philox generator. `stream` is below 2^16, and `index` below 2^32.
std::array<std::uint32_t, 4> random_words(const StreamId& id, unsigned stream, std::uint32_t index);

inline double to_uniform(std::uint32_t word) { return (word + 0.5) * 0x1p-32; }

/// The uniform points of one channel in one block: independent, or a Sobol sequence with a random
/// digital shift. A shifted point is uniform too, and the blocks are independent either way.
class PointSource {
 public:
  static constexpr int most_dimensions = 20;
  static constexpr int most_points = 1 << 16;

  PointSource(const StreamId& id, int channel, int dimensions, bool quasi_random);

  /// The pack of points that starts at `first`, a multiple of the lanes.
  void fill(int first, std::span<Pack, most_dimensions> numbers) const;

 private:
  StreamId id_;
  unsigned stream_;
  int dimensions_;
  bool quasi_random_;
  std::array<std::uint64_t, most_dimensions> shifts_{};
};

/// Streams from here on are free for other uses than the channels' points.
inline constexpr unsigned first_free_stream = 1U << 15;

}  // namespace caliburn
