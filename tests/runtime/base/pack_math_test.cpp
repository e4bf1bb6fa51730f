#include "base/pack_math.h"

#include <doctest/doctest.h>

#include <cmath>
#include <numbers>
#include <vector>

#include "base/octaves.h"
#include "base/repacker.h"

namespace caliburn {
namespace {

TEST_CASE("the quick reciprocal and root are good to a few ulp") {
  for (int step = -2000; step <= 2000; ++step) {
    const double x = std::exp(0.1234 * step);
    CHECK(std::abs(reciprocal(constant<Pack>(-x))[0] * x + 1) < 1e-15);
    CHECK(std::abs(positive_root(constant<Pack>(x))[0] / std::sqrt(x) - 1) < 1e-15);
  }
}

TEST_CASE("a unit phase is the cosine and sine of its turns") {
  for (int step = 0; step <= 100; ++step) {
    const Complex<Pack> phase = unit_phase(constant<Pack>(step / 100.0));
    CHECK(std::abs(phase.re[0] - std::cos(step * std::numbers::pi / 50)) < 3e-15);
    CHECK(std::abs(phase.im[0] - std::sin(step * std::numbers::pi / 50)) < 3e-15);
  }
}

TEST_CASE("octaves have an inverse, and nearly the logarithm's slope") {
  for (int step = -400; step <= 400; ++step) {
    const double x = std::pow(2.0, step / 8.0);
    const Octaves at = octaves(constant<Pack>(x));
    CHECK(std::abs(from_octaves(at.value)[0] / x - 1) < 1e-12);
    CHECK(std::abs(at.slope[0] * x * std::numbers::ln2 - 1) < 0.08);
  }
}

TEST_CASE("repacking hands over each chosen lane once") {
  struct Record {
    Pack number;
    Pack twice;
  };
  Repacker<Record> repacker;
  std::vector<int> seen(1000);
  const auto sink = [&](const Record& record, int count) {
    for (int lane = 0; lane < count; ++lane) {
      CHECK(record.twice[lane] == 2 * record.number[lane]);
      ++seen[static_cast<int>(record.number[lane])];
    }
  };
  const auto is_chosen = [](int number) { return number % 7 < 3 || number % 100 < 30; };
  for (int first = 0; first < 1000; first += lanes) {
    unsigned chosen = 0;
    for (int lane = 0; lane < lanes; ++lane) chosen |= is_chosen(first + lane) ? 1U << lane : 0;
    const Pack numbers = lane_numbers() + first;
    repacker.push({numbers, 2 * numbers}, chosen, sink);
  }
  repacker.flush(sink);
  for (int number = 0; number < 1000; ++number) CHECK(seen[number] == (is_chosen(number) ? 1 : 0));
}

}  // namespace
}  // namespace caliburn
