#include "collision/energy_loss_map.h"

#include <algorithm>
#include <cmath>
#include <numbers>

#include "montecarlo/grid_lookup.h"

namespace caliburn {

EnergyLossMap::EnergyLossMap(double greatest, double z_return, double z_width,
                             bool grows_at_low_energy) {
  // Just above a threshold the resolution shrinks, to stay negligible beside what is allowed.
  const double first = std::pow(1e-7 * greatest, 0.125);
  const double last = std::pow(greatest, 0.125);
  const double z_share = z_return > 0 && z_return < greatest ? 0.3 / std::numbers::pi : 0;
  // Five widths hold 94% of the peak's near side.
  if (z_share > 0) hard_from_ = std::max(z_return - 5 * z_width, z_return / 2);
  const double per_e_fold = grows_at_low_energy ? 0.04 : 0;
  const auto cumulative = [&](double root) {
    const double y = std::pow(root, 8);
    const double bump = z_share > 0 ? std::atan((y - z_return) / z_width) : 0;
    // The square gives the hard photons, where the cross section changes, more of the bins.
    return root * root / (last * last) + z_share * bump - per_e_fold * std::log(1 + 1e-10 - y);
  };
  for (int edge = 1; edge <= Grid::bins; ++edge) {
    const double target =
        std::lerp(cumulative(first), cumulative(last), (edge - 1.0) / (Grid::bins - 1));
    double low = first;
    double high = last;
    for (int halving = 0; halving < 44; ++halving) {
      const double middle = (low + high) / 2;
      (cumulative(middle) < target ? low : high) = middle;
    }
    edges_[edge] = high;
  }
  edges_[Grid::bins] = last;
}

EnergyLossMap::Sample EnergyLossMap::sample(Pack r) const {
  const IndexPack bin = bin_of(r);
  const Mask unresolved = bin == 0;
  const Pack low = look_up<Grid::bins>(edges_.data(), bin);
  const Pack high = look_up<Grid::bins>(edges_.data() + 1, bin);
  const Pack root = select(unresolved, high, low + (r * Grid::bins - to_pack(bin)) * (high - low));
  const Pack square = root * root;
  const Pack seventh = square * square * square * root;
  const Pack slope = select(unresolved, constant<Pack>(1), 8 * seventh * (high - low));
  return {min(seventh * root, 1 - 1e-16), Grid::bins * slope, bin};
}

EnergyLossMap::Sample EnergyLossMap::at_reduced_s(const Sample& nominal, Pack share) const {
  if (hard_from_ == 0) return nominal;
  // The softer photons are squeezed into what is left below, but never into less than this.
  constexpr double least_squeeze = 0.05;
  const double most_stretch = (1 - least_squeeze * hard_from_) / (1 - hard_from_);
  const Pack stretch = min(max(1 / share, 1.0), most_stretch);
  const Pack squeeze = (1 - (1 - hard_from_) * stretch) / hard_from_;
  const Mask is_hard = nominal.y > hard_from_;
  const Pack slope = select(nominal.bin == 0, constant<Pack>(1), select(is_hard, stretch, squeeze));
  return {select(is_hard, 1 - (1 - nominal.y) * stretch, nominal.y * squeeze),
          nominal.jacobian * slope, nominal.bin};
}

Grid EnergyLossMap::initial_grid(double beta) const {
  std::array<double, Grid::bins> shares{};
  const double power = 4 * std::max(beta, 0.02);
  for (int bin = 0; bin < Grid::bins; ++bin) {
    // The floor lets the first pass find what the narrow bins were made for.
    shares[bin] =
        0.15 / Grid::bins + std::pow(edges_[bin + 1], power) - std::pow(edges_[bin], power);
  }
  return Grid(shares);
}

}  // namespace caliburn
