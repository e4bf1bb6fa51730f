#include "integrator/random_numbers.h"

#include <Random123/philox.h>

#include <boost/random/sobol.hpp>
#include <cstring>

namespace caliburn {
namespace {

/// Point i is the exclusive or of the entries for the low and the high byte of i.
struct SobolTable {
  using Column = std::array<std::uint64_t, 256>;
  std::array<Column, PointSource::most_dimensions> low{};
  std::array<Column, PointSource::most_dimensions> high{};

  SobolTable() {
    boost::random::sobol engine(PointSource::most_dimensions);
    for (int bit = 0; bit < 16; ++bit) {
      // Boost walks in Gray-code order and leaves out the origin; this is the point 2^bit.
      engine.seed((2U << bit) - 2);
      const int place = 1 << (bit % 8);
      for (Column& column : bit < 8 ? low : high) {
        const std::uint64_t direction = engine();
        for (int index = 0; index < place; ++index) column[place + index] = column[index] ^ direction;
      }
    }
  }
};

CALIBURN_INLINE Pack to_uniform(BitPack bits) {
  const BitPack one_to_two = (bits >> 12) | __builtin_bit_cast(std::uint64_t, 1.0);
  return __builtin_bit_cast(Pack, one_to_two) - (1 - 0x1p-53);
}

CALIBURN_INLINE r123::Philox4x32::ctr_type philox(const StreamId& id, unsigned stream,
                                                  std::uint32_t index) {
  const auto low = [](std::uint64_t word) { return static_cast<std::uint32_t>(word); };
  return r123::Philox4x32{}({{index, id.pass, low(id.block), low(id.block >> 32) | (stream << 16)}},
                            {{low(id.seed), low(id.seed >> 32)}});
}

}  // namespace

std::array<std::uint32_t, 4> random_words(const StreamId& id, unsigned stream, std::uint32_t index) {
  const auto words = philox(id, stream, index);
  return {words[0], words[1], words[2], words[3]};
}

PointSource::PointSource(const StreamId& id, int channel, int dimensions, bool quasi_random)
    : id_(id), stream_(channel), dimensions_(dimensions), quasi_random_(quasi_random) {
  if (!quasi_random) return;
  for (int dimension = 0; dimension < dimensions; dimension += 2) {
    const auto words = random_words(id, stream_, dimension);
    std::memcpy(&shifts_[dimension], words.data(), sizeof words);
  }
}

void PointSource::fill(int first, std::span<Pack, most_dimensions> numbers) const {
  if (quasi_random_) {
    static const SobolTable table;
    for (int dimension = 0; dimension < dimensions_; ++dimension) {
      BitPack bits;
      std::memcpy(&bits, &table.low[dimension][first % 256], sizeof bits);
      numbers[dimension] = to_uniform(bits ^ (table.high[dimension][first / 256] ^ shifts_[dimension]));
    }
    return;
  }
  for (int dimension = 0; dimension < dimensions_; dimension += 4) {
    std::array<std::array<std::uint64_t, lanes>, 4> bits;
    for (int lane = 0; lane < lanes; ++lane) {
      const auto words = philox(id_, stream_, dimension * most_points + first + lane);
      for (int word = 0; word < 4; ++word) bits[word][lane] = (std::uint64_t{words[word]} << 32) | 1U << 31;
    }
    for (int word = 0; word < 4; ++word) {
      numbers[dimension + word] = to_uniform(__builtin_bit_cast(BitPack, bits[word]));
    }
  }
}

}  // namespace caliburn
