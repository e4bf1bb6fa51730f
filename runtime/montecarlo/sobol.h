#pragma once

#include <array>

#include "montecarlo/random_numbers.h"

namespace caliburn {

/// A Sobol sequence under Matousek's random linear scramble, one for each block. Without it, a
/// poor projection of the sequence would hurt in every block alike.
struct ScrambledSobol {
  static constexpr int most_dimensions = 20;
  static constexpr int index_bits = 16;

  /// Point i is the exclusive or of the entries for the low and the high byte of i.
  using Column = std::array<std::uint32_t, 256>;
  std::array<Column, most_dimensions> low;
  std::array<Column, most_dimensions> high;

  ScrambledSobol(const StreamId& id, int dimensions);
};

}  // namespace caliburn
