#include "collision/mappings.h"

#include <doctest/doctest.h>

#include <cmath>

namespace caliburn {
namespace {

Pack all(double value) { return constant<Pack>(value); }

template <class Map>
void check_round_trip(const Map& map, double range) {
  for (int step = 0; step < 50; ++step) {
    const double r = (step + 0.37) / 50;
    const double offset = map.sample(all(r))[0];
    const Inverse inverse = map.invert(all(offset));
    constexpr double h = 1e-4;
    const double slope = std::abs(map.sample(all(r + h))[0] - map.sample(all(r - h))[0]) / (2 * h);
    CAPTURE(r);
    CHECK(offset > 0);
    CHECK(offset < range);
    CHECK(std::abs(inverse.r[0] - r) < 1e-7);
    CHECK(std::abs(inverse.density[0] * slope - 1) < 5e-3);
  }
}

TEST_CASE("each map inverts, with the slope of its inverse as its density") {
  SUBCASE("flat") { check_round_trip(FlatMap{all(7)}, 7); }
  SUBCASE("resonance") { check_round_trip(ResonanceMap{all(-6400), all(4e4), 160}, 4e4); }
  SUBCASE("keV resonance") { check_round_trip(ResonanceMap{all(-15000), all(4e4), 5e-4}, 4e4); }
  SUBCASE("resonance out of reach") {
    check_round_trip(ResonanceMap{all(-6400), all(100), 160}, 100);
  }
  SUBCASE("resonance far from a tiny range") {
    check_round_trip(ResonanceMap{all(-15000), all(1e-9), 0.5}, 1e-9);
    check_round_trip(ResonanceMap{all(1e5), all(1e-9), 0.5}, 1e-9);
  }
  SUBCASE("resonance below the range") {
    check_round_trip(ResonanceMap{all(500), all(4e4), 160}, 4e4);
  }
  SUBCASE("pole") { check_round_trip(PoleMap(all(1e-28), all(4e4)), 4e4); }
  SUBCASE("distant pole") { check_round_trip(PoleMap(all(6400), all(1e-9)), 1e-9); }
  SUBCASE("upper pole") {
    check_round_trip(UpperPoleMap{PoleMap(all(0.4), all(4e4)), all(4e4)}, 4e4);
  }
  SUBCASE("edge") {
    check_round_trip(EdgedMap<PoleMap>{all(30), PoleMap(all(31), all(4e4))}, 4e4 + 30);
  }
  SUBCASE("cutoff") { check_round_trip(CutoffPoleMap(all(1e-20), all(4e4), all(0.05)), 4e4); }
}

}  // namespace
}  // namespace caliburn
