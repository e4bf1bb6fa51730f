#include "montecarlo/point_source.h"

#include <algorithm>
#include <cstring>

namespace caliburn {
namespace {

using WordPack = std::uint32_t __attribute__((vector_size(4 * lanes)));

CALIBURN_INLINE Pack to_uniform(WordPack words) {
  const BitPack one_to_two =
      (__builtin_convertvector(words, BitPack) << 20) | __builtin_bit_cast(std::uint64_t, 1.0);
  return __builtin_bit_cast(Pack, one_to_two) - (1 - 0x1p-33);
}

}  // namespace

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
      numbers[dimension] =
          to_uniform(words ^ (sobol_->high[dimension][first / 256] ^ shifts_[dimension]));
    }
    return;
  }
  for (int dimension = 0; dimension < dimensions_; dimension += 4) {
    std::array<std::array<std::uint32_t, lanes>, 4> columns;
    for (int lane = 0; lane < lanes; ++lane) {
      const auto words = random_words(id_, stream_, dimension * most_points + first + lane);
#pragma GCC unroll 4
      for (int word = 0; word < 4; ++word) columns[word][lane] = words[word];
    }
    for (int word = 0; word < 4; ++word) {
      numbers[dimension + word] = to_uniform(__builtin_bit_cast(WordPack, columns[word]));
    }
  }
}

}  // namespace caliburn
