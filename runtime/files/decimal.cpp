#include "files/decimal.h"

#include <array>
#include <bit>
#include <charconv>
#include <cmath>
#include <cstdint>
#include <cstring>

namespace caliburn {
namespace {

constexpr std::uint64_t ten_to_8 = 100'000'000;
constexpr std::uint64_t ten_to_16 = ten_to_8 * ten_to_8;

constexpr auto powers_of_five = [] {
  std::array<std::uint64_t, 28> powers{1};
  for (std::size_t index = 1; index < powers.size(); ++index) powers[index] = 5 * powers[index - 1];
  return powers;
}();

constexpr auto digit_pairs = [] {
  std::array<std::array<char, 2>, 100> pairs{};
  for (int n = 0; n < 100; ++n) {
    pairs[n] = {static_cast<char>('0' + n / 10), static_cast<char>('0' + n % 10)};
  }
  return pairs;
}();

void put_8_digits(char* out, std::uint32_t number) {
  const std::uint32_t high = number / 10'000;
  const std::uint32_t low = number % 10'000;
  std::memcpy(out, digit_pairs[high / 100].data(), 2);
  std::memcpy(out + 2, digit_pairs[high % 100].data(), 2);
  std::memcpy(out + 4, digit_pairs[low / 100].data(), 2);
  std::memcpy(out + 6, digit_pairs[low % 100].data(), 2);
}

/// digits * 10^(exponent - 16), with 17 digits.
struct Decimal {
  std::uint64_t digits;
  int exponent;
};

/// Correctly rounded, for sizes at which mantissa * 5^n is exact in 128 bits.
Decimal to_decimal(double size) {
  const auto bits = std::bit_cast<std::uint64_t>(size);
  const std::uint64_t leading_bit = std::uint64_t{1} << 52;
  const __uint128_t mantissa = leading_bit | (bits & (leading_bit - 1));
  const int binary_exponent = static_cast<int>(bits >> 52) - 1023;
  const auto digits_at = [&](int exponent) {
    const int scale = 16 - exponent;
    const auto twice = static_cast<std::uint64_t>(mantissa * powers_of_five[scale] >>
                                                  (51 - binary_exponent - scale));
    return (twice + 1) / 2;
  };
  // 1233 / 4096 is log10(2), so the exponent is right or one too small.
  const int exponent = (binary_exponent * 1233) >> 12;
  const std::uint64_t digits = digits_at(exponent);
  if (digits < 10 * ten_to_16) return {digits, exponent};
  return {digits_at(exponent + 1), exponent + 1};
}

}  // namespace

char* put_decimal(char* out, double value) {
  char* const limit = out + decimal_room;
  if (value == 0) {
    *out = '0';
    return out + 1;
  }
  const double size = std::abs(value);
  if (!(size > 1e-10 && size < 1e12)) return std::to_chars(out, limit, value).ptr;

  const auto [digits, exponent] = to_decimal(size);
  *out = '-';
  out += value < 0 ? 1 : 0;
  out[0] = static_cast<char>('0' + digits / ten_to_16);
  out[1] = '.';
  put_8_digits(out + 2, static_cast<std::uint32_t>(digits % ten_to_16 / ten_to_8));
  put_8_digits(out + 10, static_cast<std::uint32_t>(digits % ten_to_8));
  out += 18;
  while (out[-1] == '0') --out;
  if (out[-1] == '.') --out;
  if (exponent == 0) return out;
  *out = 'e';
  return put_integer(out + 1, exponent);
}

}  // namespace caliburn
