#include "collision/beam_shape.h"

#include <algorithm>
#include <utility>

#include "base/pack_math.h"
#include "collision/histogram_shape.h"
#include "collision/tail_map.h"

namespace caliburn {
namespace {

class GaussianSpread final : public BeamShape {
 public:
  explicit GaussianSpread(PerBeam<double> spread) : spread_(spread) {}

  [[nodiscard]] int plain_variables() const override { return 2; }

  [[nodiscard]] Sample sample(const Pack* /*from_grids*/, const Pack* plain) const override {
    Complex<Pack> normal = sqrt(-2 * log(plain[0])) * unit_phase(plain[1]);
    return {
        {max(1 + spread_[positron] * normal.re, 0.0), max(1 + spread_[electron] * normal.im, 0.0)},
        constant<Pack>(1)};
  }

 private:
  PerBeam<double> spread_;
};

/// Its one variable runs through the collisions by rising energy.
class CollisionList final : public BeamShape {
 public:
  explicit CollisionList(std::shared_ptr<const Spectrum> spectrum)
      : spectrum_(std::move(spectrum)) {}

  [[nodiscard]] int grid_variables() const override { return 1; }

  [[nodiscard]] std::vector<Grid> initial_grids() const override {
    std::array<double, Grid::bins> shares{};
    for (int bin = 0; bin < Grid::bins; ++bin) shares[bin] = edge(bin + 1) - edge(bin);
    return {Grid(shares)};
  }

  [[nodiscard]] Sample sample(const Pack* from_grids, const Pack* /*plain*/) const override {
    const std::vector<PerBeam<double>>& collisions = spectrum_->collisions;
    const auto count = static_cast<double>(collisions.size());
    const IndexPack bins = bin_of(from_grids[0]);
    Sample sample{};
    for (int lane = 0; lane < lanes; ++lane) {
      const auto [quantile, jacobian] =
          sample_quantile(from_grids[0][lane], static_cast<int>(bins[lane]), edge);
      const auto index = static_cast<std::size_t>(std::clamp(quantile * count, 0.0, count - 1));
      for (const Beam beam : both_beams) sample.factors[beam][lane] = collisions[index][beam];
      sample.weight[lane] = jacobian;
    }
    return sample;
  }

 private:
  static double edge(int bin) { return TailMap().edge(bin); }

  std::shared_ptr<const Spectrum> spectrum_;
};

}  // namespace

std::vector<std::shared_ptr<const BeamShape>> beam_shapes(const PhysicsSettings& settings) {
  const BeamSettings& beams = settings.beams;
  std::vector<std::shared_ptr<const BeamShape>> shapes;
  if (beams.spectrum && beams.spectrum->collisions.empty()) {
    shapes.push_back(std::make_shared<HistogramShape>(settings));
  } else if (beams.spectrum) {
    shapes.push_back(std::make_shared<CollisionList>(beams.spectrum));
  }
  if (beams.spread != PerBeam<double>{}) {
    shapes.push_back(std::make_shared<GaussianSpread>(beams.spread));
  }
  return shapes;
}

}  // namespace caliburn
