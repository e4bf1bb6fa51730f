#include "files/decimal.h"

#include <doctest/doctest.h>

#include <array>
#include <cmath>
#include <cstdlib>
#include <random>
#include <string>

namespace caliburn {
namespace {

std::string text_of(double value) {
  std::array<char, decimal_room> text{};
  return {text.data(), put_decimal(text.data(), value)};
}

bool reads_back(double value) { return std::strtod(text_of(value).c_str(), nullptr) == value; }

TEST_CASE("round numbers are short") {
  CHECK(text_of(0) == "0");
  CHECK(text_of(7) == "7");
  CHECK(text_of(-125) == "-1.25e2");
  CHECK(text_of(1e-300) == "1e-300");
}

TEST_CASE("numbers have the same text four at a time, and when they are remembered") {
  const std::array values{0.0, -1.0 / 3, 1e-300, 120.0};
  std::string one_by_one;
  RememberedDecimal memory;
  std::array<char, 4 * (decimal_room + 1)> text{};
  for (const double value : values) {
    one_by_one += ' ' + text_of(value);
    for (int time = 0; time < 2; ++time)
      CHECK(std::string(text.data(), memory.put(text.data(), value)) == text_of(value));
  }
  CHECK(std::string(text.data(), put_decimals(text.data(), values)) == one_by_one);
}

TEST_CASE("numbers beside the powers of two and ten read back exactly") {
  for (const double base : {2.0, 10.0}) {
    for (int exponent = -60; exponent <= 60; ++exponent) {
      const double power = std::pow(base, exponent);
      CAPTURE(power);
      CHECK(reads_back(std::nextafter(power, 0)));
      CHECK(reads_back(power));
      CHECK(reads_back(std::nextafter(power, 2 * power)));
    }
  }
}

TEST_CASE("random numbers of every size read back exactly") {
  std::mt19937_64 random(1);
  std::uniform_real_distribution<double> mantissa(-1, 1);
  int wrong = 0;
  for (int trial = 0; trial < 500'000; ++trial) {
    if (!reads_back(std::ldexp(mantissa(random) / 3, trial % 100 - 50))) ++wrong;
  }
  CHECK(wrong == 0);
}

}  // namespace
}  // namespace caliburn
