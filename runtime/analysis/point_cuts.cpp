#include "analysis/point_cuts.h"

#include <algorithm>

#include "analysis/selection.h"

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
  for (const Beam beam : both_beams) {
    lab.colliding[beam] = lab.particles[beam - 1] - lab.photons[beam];
  }
  lab.sqrt_shat = constant<Pack>(point.sqrt_shat);
  return lab;
}

}  // namespace

std::function<bool(const LabPoint&)> point_cuts(const ProcessDescription& process,
                                                const PhysicsSettings& settings) {
  return [selection = Selection(process, settings)](const LabPoint& point) {
    return selection.passing(in_every_lane(point), 1) != 0;
  };
}

}  // namespace caliburn
