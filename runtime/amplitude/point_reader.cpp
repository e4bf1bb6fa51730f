#include "amplitude/point_reader.h"

#include <algorithm>

#include "base/four_momentum.h"

namespace caliburn {
namespace {

using WideMomentum = FourMomentum<Wide>;
using WidePoint = std::array<WideMomentum, 6>;

void boost_to_rest(WidePoint& point) {
  const WideMomentum total = point[0] + point[1];
  const Wide mass = sqrt(total.mass2());
  for (WideMomentum& p : point) {
    const Wide energy = (total.e * p.e - total.x * p.x - total.y * p.y - total.z * p.z) / mass;
    const Wide pull = (p.e + energy) / (total.e + mass);
    p = {energy, p.x - pull * total.x, p.y - pull * total.y, p.z - pull * total.z};
  }
}

/// A rotation, not a reflection, since the beams may be polarised.
void turn_first_to_z(WidePoint& point) {
  if (point[0].z < 0.0) {
    for (WideMomentum& p : point) p = {p.e, p.x, -p.y, -p.z};
  }
  const Wide length = sqrt(point[0].length2());
  const Wide x = point[0].x / length;
  const Wide y = point[0].y / length;
  const Wide z = point[0].z / length;
  for (WideMomentum& p : point) {
    const Wide across = x * p.x + y * p.y;
    const Wide shift = across / (1.0 + z) + p.z;
    p = {p.e, p.x - x * shift, p.y - y * shift, across + z * p.z};
  }
}

}  // namespace

Momenta<Wide> read_point(const TextPoint& text) {
  WidePoint point;
  auto next = [number = text.begin()]() mutable { return Wide::parse((number++)->c_str()); };
  for (WideMomentum& p : point) p = {next(), next(), next(), next()};
  const bool off_axis = point[0].pt2() + point[1].pt2() > 0.0;
  if (off_axis || !(point[0].z > 0.0 && point[1].z < 0.0)) {
    boost_to_rest(point);
    turn_first_to_z(point);
  }
  Momenta<Wide> momenta;
  std::ranges::transform(point, momenta.begin(), [](const WideMomentum& p) {
    return LightCone<Wide>{p.e + p.z, p.e - p.z, {p.x, p.y}};
  });
  return momenta;
}

}  // namespace caliburn
