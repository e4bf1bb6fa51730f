#include "montecarlo/point_source.h"

#include <algorithm>
#include <cstring>

#include "base/pack_instructions.h"

namespace caliburn {
namespace {

using WordPack = std::uint32_t __attribute__((vector_size(4 * lanes)));

/// From the low half of each lane.
CALIBURN_INLINE Pack to_uniform(BitPack words) {
  const BitPack one_to_two = (words << 32 >> 12) | __builtin_bit_cast(std::uint64_t, 1.0);
  return __builtin_bit_cast(Pack, one_to_two) - (1 - 0x1p-33);
}

}  // namespace

std::array<Pack, 4> uniform_packs(const StreamId& id, unsigned stream, std::uint32_t first) {
  // Philox4x32-10, with each word in the low half of a lane. The high halves hold rubbish.
  const auto all = [](std::uint64_t word) { return BitPack{} + word; };
  BitPack a = __builtin_convertvector(lane_numbers(), BitPack) + first;
  BitPack b = all(id.pass);
  BitPack c = all(id.block);
  BitPack d = all(id.block >> 32 | stream << 16);
  BitPack low_key = all(id.seed);
  BitPack high_key = all(id.seed >> 32);
#pragma GCC unroll 10
  for (int round = 0; round < 10; ++round) {
    const BitPack from_a = product_of_low_halves(a, all(PHILOX_M4x32_0));
    const BitPack from_c = product_of_low_halves(c, all(PHILOX_M4x32_1));
    a = from_c >> 32 ^ (b ^ low_key);
    b = from_c;
    c = from_a >> 32 ^ (d ^ high_key);
    d = from_a;
    low_key += PHILOX_W32_0;
    high_key += PHILOX_W32_1;
  }
  return {to_uniform(a), to_uniform(b), to_uniform(c), to_uniform(d)};
}

PointSource::PointSource(const StreamId& id, int channel, int dimensions,
                         const ScrambledSobol* sobol)
    : id_(id), stream_(channel), dimensions_(dimensions), sobol_(sobol) {
  for (int dimension = 0; sobol != nullptr && dimension < dimensions; dimension += 4) {
    std::ranges::copy(random_words(id, stream_, dimension), &shifts_[dimension]);
  }
}

void PointSource::fill(int first, std::span<Pack, most_dimensions> numbers) const {
  if (sobol_ != nullptr) {
    for (int dimension = 0; dimension < dimensions_; ++dimension) {
      WordPack words;
      std::memcpy(&words, &sobol_->low[dimension][first % 256], sizeof words);
      words ^= sobol_->high[dimension][first / 256] ^ shifts_[dimension];
      numbers[dimension] = to_uniform(__builtin_convertvector(words, BitPack));
    }
    return;
  }
  for (int dimension = 0; dimension < dimensions_; dimension += 4) {
    std::ranges::copy(uniform_packs(id_, stream_, dimension * most_points + first),
                      &numbers[dimension]);
  }
}

}  // namespace caliburn
