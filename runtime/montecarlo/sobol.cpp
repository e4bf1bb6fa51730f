#include "montecarlo/sobol.h"

#include <bit>
#include <boost/random/sobol.hpp>

namespace caliburn {
namespace {

using Words = std::array<std::uint32_t, ScrambledSobol::index_bits>;

/// The points whose indices are powers of two, by dimension.
std::array<Words, ScrambledSobol::most_dimensions> direction_numbers() {
  std::array<Words, ScrambledSobol::most_dimensions> directions{};
  boost::random::sobol engine(directions.size());
  for (int bit = 0; bit < ScrambledSobol::index_bits; ++bit) {
    // Boost walks in Gray-code order and leaves out the origin.
    engine.seed((2U << bit) - 2);
    for (Words& words : directions) words[bit] = engine() >> 32;
  }
  return directions;
}

/// What each leading digit adds to the scrambled number: itself, and random digits after it.
Words scrambling_matrix(const StreamId& id, int dimension) {
  Words columns{};
  for (int digit = 0; digit < ScrambledSobol::index_bits; digit += 4) {
    const auto words = random_words(id, scramble_stream, dimension * columns.size() + digit);
    for (int word = 0; word < 4; ++word)
      columns[digit + word] = (words[word] | 1U << 31) >> (digit + word);
  }
  return columns;
}

}  // namespace

ScrambledSobol::ScrambledSobol(const StreamId& id, int dimensions) {
  static const auto directions = direction_numbers();
  for (int dimension = 0; dimension < dimensions; ++dimension) {
    const Words columns = scrambling_matrix(id, dimension);
    low[dimension][0] = high[dimension][0] = 0;
    for (int bit = 0; bit < index_bits; ++bit) {
      std::uint32_t scrambled = 0;
      for (std::uint32_t left = directions[dimension][bit]; left != 0; left &= left - 1) {
        scrambled ^= columns[31 - std::countr_zero(left)];
      }
      Column& column = (bit < 8 ? low : high)[dimension];
      const int place = 1 << (bit % 8);
      for (int index = 0; index < place; ++index) column[place + index] = column[index] ^ scrambled;
    }
  }
}

}  // namespace caliburn
