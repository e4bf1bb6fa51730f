#include "analysis/point_cuts.h"

#include <algorithm>

#include "analysis/selection.h"

namespace caliburn {
namespace {

LabPack as_pack(const LabPoint& point) {
  LabPack lab{};
  std::ranges::transform(point.particles, lab.particles.begin(), in_every_lane);
  lab.photons = {in_every_lane(point.positron_photon), in_every_lane(point.electron_photon)};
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
    return selection.passing(as_pack(point), 1) != 0;
  };
}

}  // namespace caliburn
