#include "files/decimal.h"

#include <array>
#include <bit>
#include <charconv>
#include <cmath>
#include <cstdint>
#include <cstring>

namespace caliburn {
namespace {

constexpr std::uint32_t ten_to_8 = 100'000'000;

/// The decimal exponents that have the fast path.
constexpr int least_exponent = -10;
constexpr int most_exponent = 11;

constexpr std::array powers_of_ten{1e-10, 1e-9, 1e-8, 1e-7, 1e-6, 1e-5, 1e-4, 1e-3,
                                   1e-2,  1e-1, 1e0,  1e1,  1e2,  1e3,  1e4,  1e5,
                                   1e6,   1e7,  1e8,  1e9,  1e10, 1e11, 1e12};

/// The power of ten that brings a decimal exponent to 16.
struct ScaledPower {
  std::uint64_t mantissa;  ///< With its highest bit set.
  int shift;               ///< Less a binary exponent, it leaves one bit after the last digit.
};

constexpr auto scales = [] {
  std::array<ScaledPower, most_exponent - least_exponent + 1> all{};
  for (int exponent = least_exponent; exponent <= most_exponent; ++exponent) {
    std::uint64_t fives = 1;
    for (int power = exponent; power < 16; ++power) fives *= 5;
    const int room = std::countl_zero(fives);
    all[exponent - least_exponent] = {fives << room, room - (16 - exponent) - 2};
  }
  return all;
}();

/// Each with its length at the end.
constexpr auto exponent_texts = [] {
  std::array<std::array<char, 8>, most_exponent - least_exponent + 1> all{};
  for (int exponent = least_exponent; exponent <= most_exponent; ++exponent) {
    if (exponent == 0) continue;
    std::array<char, 8>& text = all[exponent - least_exponent];
    const auto put = [&](int character) { text[text[7]++] = static_cast<char>(character); };
    const int size = exponent < 0 ? -exponent : exponent;
    put('e');
    if (exponent < 0) put('-');
    if (size >= 10) put('1');
    put('0' + size % 10);
  }
  return all;
}();

constexpr auto four_digits = [] {
  std::array<std::array<char, 4>, 10'000> all{};
  for (int number = 0; number < 10'000; ++number) {
    for (int place = 3, rest = number; place >= 0; --place, rest /= 10) {
      all[number][place] = static_cast<char>('0' + rest % 10);
    }
  }
  return all;
}();

void put_8_digits(char* out, std::uint32_t number) {
  std::memcpy(out, four_digits[number / 10'000].data(), 4);
  std::memcpy(out + 4, four_digits[number % 10'000].data(), 4);
}

/// 17 digits, the first of which stands for 10^exponent. It is 0 if there is no fast way to them.
struct Decimal {
  std::uint32_t first_9;
  std::uint32_t last_8;
  int exponent;
};

/// Correctly rounded, for sizes at which mantissa * 5^n is exact in 128 bits.
[[gnu::always_inline]] inline Decimal to_decimal(double value) {
  const double size = std::abs(value);
  if (!(size > powers_of_ten.front() && size < powers_of_ten.back())) return {};
  const auto bits = std::bit_cast<std::uint64_t>(size);
  const __uint128_t mantissa = bits << 11 | std::uint64_t{1} << 63;
  const int binary_exponent = static_cast<int>(bits >> 52) - 1023;
  // 1233 / 4096 is log10(2), so this is right or one too small.
  int exponent = (binary_exponent * 1233) >> 12;
  exponent += size >= powers_of_ten[exponent + 1 - least_exponent] ? 1 : 0;
  const ScaledPower& scale = scales[exponent - least_exponent];
  const auto product = static_cast<std::uint64_t>(mantissa * scale.mantissa >> 64);
  const std::uint64_t digits = ((product >> (scale.shift - binary_exponent)) + 1) / 2;
  return {static_cast<std::uint32_t>(digits / ten_to_8),
          static_cast<std::uint32_t>(digits % ten_to_8), exponent};
}

/// The digits of momenta are random, so no branch may depend on them but for rare cases.
[[gnu::always_inline]] inline char* put_digits(char* out, double value, const Decimal& decimal) {
  // The double that stands for a power of ten may lie below it, and then comes here too.
  if (decimal.first_9 < ten_to_8) {
    *out = '0';
    return value == 0 ? out + 1 : std::to_chars(out, out + decimal_room, value).ptr;
  }
  *out = '-';
  out += std::signbit(value) ? 1 : 0;
  out[0] = static_cast<char>('0' + decimal.first_9 / ten_to_8);
  out[1] = '.';
  put_8_digits(out + 2, decimal.first_9 % ten_to_8);
  put_8_digits(out + 10, decimal.last_8);
  out += 18;
  if (decimal.last_8 == 0) {
    for (out -= 8; out[-1] == '0';) --out;
    if (out[-1] == '.') --out;
  }
  const std::array<char, 8>& text = exponent_texts[decimal.exponent - least_exponent];
  std::memcpy(out, text.data(), text.size());
  return out + text.back();
}

}  // namespace

char* put_decimal(char* out, double value) { return put_digits(out, value, to_decimal(value)); }

char* put_decimals(char* out, const std::array<double, 4>& values) {
  // Each takes a long chain of steps, and this way the four chains overlap.
  std::array<Decimal, 4> decimals;
#pragma GCC unroll 4
  for (int index = 0; index < 4; ++index) decimals[index] = to_decimal(values[index]);
#pragma GCC unroll 4
  for (int index = 0; index < 4; ++index) {
    *out++ = ' ';
    out = put_digits(out, values[index], decimals[index]);
  }
  return out;
}

}  // namespace caliburn
