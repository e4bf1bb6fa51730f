#include "collision/loss_split.h"

#include <cmath>

#include "montecarlo/grid_lookup.h"

namespace caliburn {

LossSplit::LossSplit() {
  // Bins narrow towards two hard photons, where the cross section changes.
  for (int edge = 0; edge <= Grid::bins; ++edge) {
    const double even = 2.0 * edge / Grid::bins - 1;
    const double from_end = 1 - std::abs(even);
    edges_[edge] = std::copysign(1 - from_end * (0.15 + 0.85 * from_end * from_end), even);
  }
}

LossSplit::Sample LossSplit::sample(const EnergyLossMap::Sample& total, double resolution,
                                    Pack r) const {
  const IndexPack bin = bin_of(r);
  const Pack low = look_up<Grid::bins>(edges_.data(), bin);
  const Pack width = look_up<Grid::bins>(edges_.data() + 1, bin) - low;
  const Pack signed_root = low + (r * Grid::bins - to_pack(bin)) * width;
  const Pack root = abs(signed_root);
  const Pack root4 = (root * root) * (root * root);

  const Pack equal_share = total.y / (1 + sqrt(1 - total.y));
  const Pack soft = equal_share * (root4 * root4) * (root4 * root4);
  const Pack least_root = sqrt(sqrt(sqrt(sqrt(min(resolution / equal_share, 1.0)))));
  const Mask has_hard = total.bin > 0;
  const Mask has_soft = has_hard & (root > least_root);
  const Pack soft_y = select(has_soft, soft, constant<Pack>(resolution));
  const Pack hard_y = select(has_soft, (total.y - soft) / (1 - soft), total.y);
  // An unresolved photon's weight is an integral, so it is shared among the numbers that lead
  // there.
  const Pack slope = select(has_soft, 16 * soft, constant<Pack>(1)) /
                     select(has_soft, root * (1 - soft), least_root);
  const Mask positron_is_soft = signed_root < 0;
  return {{select(positron_is_soft, soft_y, hard_y), select(positron_is_soft, hard_y, soft_y)},
          {has_soft | (has_hard & ~positron_is_soft), has_soft | (has_hard & positron_is_soft)},
          total.jacobian * select(has_hard, Grid::bins * width * slope, constant<Pack>(1))};
}

Grid LossSplit::initial_grid() const {
  std::array<double, Grid::bins> widths{};
  for (int bin = 0; bin < Grid::bins; ++bin) widths[bin] = edges_[bin + 1] - edges_[bin];
  return Grid(widths);
}

}  // namespace caliburn
