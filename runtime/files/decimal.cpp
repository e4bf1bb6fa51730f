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

constexpr int least_exponent = -11;

/// From 10^least_exponent on.
constexpr std::array powers_of_ten{1e-11, 1e-10, 1e-9, 1e-8, 1e-7, 1e-6, 1e-5, 1e-4, 1e-3, 1e-2, 1e-1, 1e0, 1e1,
  1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12};

/// The eight digits of a number as the bytes of a word, the first in the lowest. Each step halves
/// all fields at once, and divides by multiplying.
std::uint64_t eight_digits(std::uint64_t number) {
  static_assert(std::endian::native == std::endian::little);
  const std::uint64_t fours = number / 10'000 | (number % 10'000) << 32U;
  const std::uint64_t hundreds = (fours * 10'486 >> 20U) & 0x7f'0000'007fU;
  const std::uint64_t twos = hundreds | (fours - 100 * hundreds) << 16U;
  const std::uint64_t tens = (twos * 103 >> 10U) & 0x000f'000f'000f'000fU;
  return tens | (twos - 10 * tens) << 8U;
}

void put_digits(char* out, std::uint64_t digits) {
  digits |= 0x3030'3030'3030'3030U;
  std::memcpy(out, &digits, sizeof digits);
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
  // 1233 / 4096 is log10(2), so this is right or one too small.
  int exponent = (binary_exponent * 1233) >> 12;
  exponent += static_cast<int>(size >= powers_of_ten[exponent + 1 - least_exponent]);
  const int scale = 16 - exponent;
  const auto twice =
      static_cast<std::uint64_t>(mantissa * powers_of_five[scale] >> (51 - binary_exponent - scale));
  return {(twice + 1) / 2, exponent};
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
  const std::uint64_t first = eight_digits(digits % ten_to_16 / ten_to_8);
  const std::uint64_t last = eight_digits(digits % ten_to_8);
  put_digits(out + 2, first);
  put_digits(out + 10, last);
  // Trailing zeros are left out.
  out += last != 0 ? 18 - std::countl_zero(last) / 8 : first != 0 ? 10 - std::countl_zero(first) / 8 : 1;
  *out = 'e';
  char* const end = put_integer(out + 1, exponent);
  return exponent == 0 ? out : end;
}

}  // namespace caliburn
