#include "montecarlo/plan.h"

#include <algorithm>
#include <bit>
#include <cmath>
#include <numeric>

namespace caliburn {

Grid::Grid()
    : Grid([] {
        std::array<double, bins> equal{};
        equal.fill(1);
        return equal;
      }()) {}

Grid::Grid(const std::array<double, bins>& shares) {
  const double total = std::accumulate(shares.begin(), shares.end(), 0.0);
  double below = 0;
  for (unsigned bin = 0; bin < bins; ++bin) {
    if (bin > 0) tree[(bins + bin) >> (std::countr_zero(bin) + 1)] = below / total;
    heights[bin] = bins * shares[bin] / total;
    below += shares[bin];
  }
}

int Plan::channels_in_use() const {
  return static_cast<int>(std::ranges::count_if(weights, [](double weight) { return weight > 0; }));
}

Allocation::Allocation(const Plan& plan, int points)
    : counts(plan.channels()), weights(plan.channels()) {
  std::vector<int> order(plan.channels());
  std::iota(order.begin(), order.end(), 0);
  std::ranges::stable_sort(order, std::greater{},
                           [&](int channel) { return plan.weights[channel]; });
  // Every channel covers all of phase space, so a tiny block may leave out the lightest ones.
  const int used = std::min(plan.channels_in_use(), std::max(1, points / 2));
  // Whole packs of the widest instruction set, whichever is in use.
  const int unit = points >= 32 * used ? 8 : 1;

  int left = points;
  double weight_left = 0;
  for (int rank = 0; rank < used; ++rank) weight_left += plan.weights[order[rank]];
  for (int rank = used - 1; rank >= 0; --rank) {
    const int channel = order[rank];
    const double fair = left * plan.weights[channel] / weight_left;
    counts[channel] =
        rank == 0 ? left : unit * std::max(1, static_cast<int>(std::lround(fair / unit)));
    weights[channel] = static_cast<double>(counts[channel]) / points;
    left -= counts[channel];
    weight_left -= plan.weights[channel];
  }
}

}  // namespace caliburn
