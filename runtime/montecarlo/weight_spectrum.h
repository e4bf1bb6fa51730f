#pragma once

#include <algorithm>
#include <cstdint>
#include <map>
#include <span>

namespace caliburn {

/// The distribution of the weights in bins of a sixteenth of an octave, from which unweighting
/// takes its maximum.
struct WeightSpectrum {
  struct Bin {
    std::uint64_t count = 0;
    double sum = 0;
  };
  std::map<int, Bin> bins;

  /// They span the weights from 2^-192 to 2^64.
  static constexpr int bin_count = 256 * 16;
  static constexpr int first_bits = (1023 - 192) * 16;
  static int bin_of(double weight) {
    const auto bits = static_cast<int>(__builtin_bit_cast(std::uint64_t, weight) >> 48);
    return std::clamp(bits - first_bits, 0, bin_count - 1);
  }

  WeightSpectrum() = default;
  explicit WeightSpectrum(std::span<const Bin> all_bins);
  void add(const WeightSpectrum& other);

  struct Ceiling {
    double weight;
    double excess_share;  ///< Of the sum of all weights, above the ceiling.
  };
  /// The lowest weight above which at most `excess_share` lies, or the lowest such edge of a bin.
  [[nodiscard]] Ceiling ceiling(double excess_share, bool at_an_edge = false) const;
};

}  // namespace caliburn
