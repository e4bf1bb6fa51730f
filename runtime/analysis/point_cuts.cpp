#include "analysis/point_cuts.h"

#include <algorithm>

#include "analysis/measure.h"

namespace caliburn {
namespace {

LabPack in_every_lane(const LabPoint& point) {
  const auto repeated = [](const Momentum& p) {
    return PackMomentum{constant<Pack>(p.e), constant<Pack>(p.x), constant<Pack>(p.y),
                        constant<Pack>(p.z)};
  };
  LabPack lab{};
  std::ranges::transform(point.particles, lab.particles.begin(), repeated);
  lab.photons = {repeated(point.positron_photon), repeated(point.electron_photon)};
  lab.sqrt_shat = constant<Pack>(point.sqrt_shat);
  return lab;
}

}  // namespace

std::function<bool(const LabPoint&)> point_cuts(const ProcessDescription& process,
                                                const PhysicsSettings& settings) {
  return [laboratory = Laboratory(process, settings),
          cuts = settings.cuts](const LabPoint& point) mutable {
    const LabPack lab = in_every_lane(point);
    const auto failed = std::ranges::find_if_not(cuts, [&](const Cut& cut) {
      const double value = measure(cut.observable, lab, laboratory)[0];
      return cut.low <= value && value <= cut.high;
    });
    if (failed == cuts.end()) return true;
    std::iter_swap(cuts.begin(), failed);  // It is the likeliest to stop the next point too.
    return false;
  };
}

}  // namespace caliburn
