#pragma once

// From rows of E px py pz to the kernel's momenta, a pack of points at a time.

#include <cstring>
#include <utility>

#include "amplitude/beams.h"
#include "base/four_momentum.h"

namespace caliburn {

using PointPack = std::array<FourMomentum<Pack>, 6>;

/// Alternates the lanes of two packs, from lane `first` on.
template <int first, int... lane>
CALIBURN_INLINE Pack interleaved(Pack a, Pack b, std::integer_sequence<int, lane...> /*unused*/) {
  return __builtin_shufflevector(a, b, (first + lane / 2 + lane % 2 * lanes)...);
}

/// Reads `lanes` rows of 24 numbers. Each round of interleaving transposes one bit of the index.
CALIBURN_INLINE PointPack load_points(const double* rows) {
  constexpr auto each_lane = std::make_integer_sequence<int, lanes>{};
  std::array<Pack, 24> columns;
#pragma GCC unroll 24
  for (int first = 0; first < 24; first += lanes) {
    std::array<Pack, lanes> tile;
#pragma GCC unroll 8
    for (int row = 0; row < lanes; ++row) {
      std::memcpy(&tile[row], rows + 24 * row + first, sizeof(Pack));
    }
#pragma GCC unroll 3
    for (int bit = 1; bit < lanes; bit *= 2) {
      const std::array<Pack, lanes> old = tile;
#pragma GCC unroll 4
      for (int row = 0; row < lanes / 2; ++row) {
        tile[2 * row] = interleaved<0>(old[row], old[row + lanes / 2], each_lane);
        tile[2 * row + 1] = interleaved<lanes / 2>(old[row], old[row + lanes / 2], each_lane);
      }
    }
#pragma GCC unroll 8
    for (int row = 0; row < lanes; ++row) columns[first + row] = tile[row];
  }
  return __builtin_bit_cast(PointPack, columns);
}

/// The lanes that lie well inside every bound of check_point, and so need no closer look.
CALIBURN_INLINE Mask is_clearly_physical(const PointPack& point,
                                         const std::array<double, 6>& masses2) {
  constexpr double tolerance = 2e-9;
  // Sums, unlike min and max, pass a NaN on.
  Pack excess{};
  Pack least = point[0].e;
#pragma GCC unroll 6
  for (int index = 0; index < 6; ++index) {
    const FourMomentum<Pack>& p = point[index];
    excess += max(Pack{}, abs(p.mass2() - masses2[index]) - tolerance * p.e * p.e);
    least = min(least, p.e);
  }
  const FourMomentum<Pack> initial = point[0] + point[1];
  const FourMomentum<Pack> gain = (point[2] + point[3]) + (point[4] + point[5]) - initial;
  const Pack imbalance = (abs(gain.e) + abs(gain.x)) + (abs(gain.y) + abs(gain.z));
  return (excess == 0) & (imbalance < tolerance * initial.e) & (least > 1e-12) & (initial.e < 1e12);
}

/// What read_point and PreciseMatrixElement::made_exact do, in double precision. It returns the
/// lanes for which that is enough: beams head on along z, and no final particle on that axis.
CALIBURN_INLINE Mask set_light_cone(Momenta<Pack>& momenta, const PointPack& point,
                                    const std::array<double, 6>& masses2) {
  // Half a turn about x puts beam 1 along +z.
  const Pack turn = select(point[0].z < 0, constant<Pack>(-1), constant<Pack>(1));
  std::array<Pack, 6> pt2;
  Pack hardest{};
  Pack softest = point[2].pt2();
  Complex<Pack> recoil{};
#pragma GCC unroll 4
  for (int index = 2; index < 6; ++index) {
    pt2[index] = point[index].pt2();
    hardest = max(hardest, pt2[index]);
    softest = min(softest, pt2[index]);
  }
  // The particle with the largest pt takes the others' recoil, where rounding matters least.
  std::array<Mask, 6> recoils;
  Mask found{};
#pragma GCC unroll 4
  for (int index = 2; index < 6; ++index) {
    recoils[index] = (pt2[index] == hardest) & ~found;
    found |= recoils[index];
    recoil.re -= select(recoils[index], Pack{}, point[index].x);
    recoil.im -= select(recoils[index], Pack{}, point[index].y);
  }

  Pack plus{};
  Pack minus{};
#pragma GCC unroll 4
  for (int index = 2; index < 6; ++index) {
    const FourMomentum<Pack>& p = point[index];
    const Complex<Pack> perp{select(recoils[index], recoil.re, p.x),
                             select(recoils[index], recoil.im, p.y) * turn};
    // E - |pz| cancels for a forward particle, so take it from the mass shell.
    const Pack large = p.e + abs(p.z);
    const Pack small = (masses2[index] + norm(perp)) * reciprocal(large);
    const Mask forward = p.z * turn > 0;
    momenta[index] = {select(forward, large, small), select(forward, small, large), perp};
    plus += momenta[index].plus;
    minus += momenta[index].minus;
  }
  set_beams(momenta, plus, minus, constant<Pack>(masses2[0]));
  return (point[0].pt2() + point[1].pt2() == 0) & (point[0].z * point[1].z < 0) & (softest > 0);
}

}  // namespace caliburn
