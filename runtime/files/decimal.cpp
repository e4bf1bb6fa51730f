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

/// The decimal exponents that have the fast path.
constexpr int least_exponent = -10;
constexpr int most_exponent = 11;

constexpr std::array powers_of_ten{1e-10, 1e-9, 1e-8, 1e-7, 1e-6, 1e-5, 1e-4, 1e-3, 1e-2, 1e-1, 1e0, 1e1,
                                   1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12};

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
  exponent += size >= powers_of_ten[exponent + 1 - least_exponent] ? 1 : 0;
  const int scale = 16 - exponent;
  const int shift = (51 - binary_exponent - scale) & 63;
  const auto twice = static_cast<std::uint64_t>(mantissa * powers_of_five[scale] >> shift);
  return {(twice + 1) / 2, exponent};
}

}  // namespace

// The digits of momenta are random, so no branch may depend on them but for rare cases.
char* put_decimal(char* out, double value) {
  if (value == 0) {
    *out = '0';
    return out + 1;
  }
  const auto by_library = [=] { return std::to_chars(out, out + decimal_room, value).ptr; };
  const double size = std::abs(value);
  if (!(size > powers_of_ten.front() && size < powers_of_ten.back())) return by_library();
  const auto [digits, exponent] = to_decimal(size);
  // The double that stands for a power of ten may lie below it.
  if (digits < ten_to_16) return by_library();

  const auto high = static_cast<std::uint32_t>(digits / ten_to_8);
  const auto low = static_cast<std::uint32_t>(digits % ten_to_8);
  *out = '-';
  out += std::signbit(value) ? 1 : 0;
  out[0] = static_cast<char>('0' + high / ten_to_8);
  out[1] = '.';
  put_8_digits(out + 2, high % ten_to_8);
  put_8_digits(out + 10, low);
  out += 18;
  if (low == 0) {
    for (out -= 8; out[-1] == '0';) --out;
    if (out[-1] == '.') --out;
  }
  const std::array<char, 8>& text = exponent_texts[exponent - least_exponent];
  std::memcpy(out, text.data(), text.size());
  return out + text.back();
}

}  // namespace caliburn
