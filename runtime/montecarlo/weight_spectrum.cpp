#include "montecarlo/weight_spectrum.h"

#include <cmath>

namespace caliburn {
namespace {

double lower_edge(int bin) {
  return __builtin_bit_cast(double, static_cast<std::uint64_t>(bin + WeightSpectrum::first_bits)
                                        << 48);
}

}  // namespace

WeightSpectrum::WeightSpectrum(std::span<const Bin> all_bins) {
  for (std::size_t index = 0; index < all_bins.size(); ++index) {
    if (all_bins[index].count > 0) bins.emplace_hint(bins.end(), index, all_bins[index]);
  }
}

void WeightSpectrum::add(const WeightSpectrum& other) {
  for (const auto& [index, bin] : other.bins) {
    bins[index].count += bin.count;
    bins[index].sum += bin.sum;
  }
}

WeightSpectrum::Ceiling WeightSpectrum::ceiling(double excess_share, bool at_an_edge) const {
  if (bins.empty()) return {0, 0};
  double total = 0;
  for (const auto& [index, bin] : bins) total += bin.sum;
  int index = bins.rbegin()->first + 1;
  Ceiling ceiling{lower_edge(index), 0};
  Bin above;
  while (--index >= bins.begin()->first) {
    if (const auto bin = bins.find(index); bin != bins.end()) {
      above.count += bin->second.count;
      above.sum += bin->second.sum;
    }
    const double share = (above.sum - static_cast<double>(above.count) * lower_edge(index)) / total;
    if (share > excess_share) {
      if (at_an_edge) break;
      // The excess is convex in the ceiling, so it lies a little below this line.
      const double way = (excess_share - ceiling.excess_share) / (share - ceiling.excess_share);
      return {std::lerp(ceiling.weight, lower_edge(index), way), excess_share};
    }
    ceiling = {lower_edge(index), share};
  }
  return ceiling;
}

}  // namespace caliburn
