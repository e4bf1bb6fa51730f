#include "amplitude/tabulated.h"

#include <array>
#include <cmath>
#include <limits>

#include "base/pack_math.h"

namespace caliburn {
namespace {

constexpr int cell_bits = 4;
constexpr int cells_per_octave = 1 << cell_bits;
constexpr int fraction_bits = 52 - cell_bits;
// Arguments outside these powers of two, times the unit, go to the first or last cell, which
// are left to the exact function.
constexpr int lowest_exponent = -124;
constexpr int highest_exponent = 20;
constexpr int cells_per_sign = (highest_exponent - lowest_exponent) * cells_per_octave;

using Cubic = std::array<double, 4>;

/// Through the values at 0, 1/4, 3/4 and 1, Chebyshev's extrema.
Cubic fit_cubic(const Tabulated::Function& f) {
  constexpr double inside = 1e-12;  // A step on the cell's edge belongs to neither side.
  const double f0 = f(inside);
  const double f1 = f(0.25) - f0;
  const double f2 = f(0.75) - f0;
  const double f3 = f(1 - inside) - f0;
  return {f0, 8 * f1 - 8 * f2 / 3 + f3, (-56 * f1 + 40 * f2 - 16 * f3) / 3,
          (32 * (f1 - f2) + 16 * f3) / 3};
}

template <class Real>
Real value_of(const std::array<Real, 4>& cubic, Real x) {
  return cubic[0] + x * (cubic[1] + x * (cubic[2] + x * cubic[3]));
}

}  // namespace

Tabulated::Tabulated(Function exact, const Function& tolerance, double unit)
    : exact_(std::move(exact)), inverse_unit_(1 / unit) {
  coefficients_.reserve(8UL * cells_per_sign);
  for (const double sign : {1.0, -1.0}) {
    for (int cell = 0; cell < cells_per_sign; ++cell) {
      const double octave = std::ldexp(sign * unit, lowest_exponent + cell / cells_per_octave);
      const auto argument = [&](double x) {
        return octave * (1 + (cell % cells_per_octave + x) / cells_per_octave);
      };
      Cubic cubic = fit_cubic([&](double x) { return exact_(argument(x)); });
      bool good = cell != 0 && cell != cells_per_sign - 1;
      for (const double x : {0.1, 0.9}) {
        const double s = argument(x);
        good = good && std::abs(value_of(cubic, x) - exact_(s)) <= tolerance(s);
      }
      if (!good) cubic[0] = std::numeric_limits<double>::quiet_NaN();
      coefficients_.insert(coefficients_.end(), cubic.begin(), cubic.end());
    }
  }
}

Pack Tabulated::operator()(Pack s) const {
  const auto bits = __builtin_bit_cast(BitPack, abs(s) * inverse_unit_);
  constexpr std::int64_t first_cell = std::int64_t{1023 + lowest_exponent} * cells_per_octave;
  IndexPack cell = __builtin_bit_cast(IndexPack, bits >> fraction_bits) - first_cell;
  cell = cell < 0 ? 0 : cell;
  cell = cell < cells_per_sign ? cell : cells_per_sign - 1;
  const IndexPack start = (s < 0 ? cell + cells_per_sign : cell) << 2;
  const BitPack fraction = bits & ((std::uint64_t{1} << fraction_bits) - 1);
  const Pack x = to_pack(__builtin_bit_cast(IndexPack, fraction)) / double{1LL << fraction_bits};

  const double* table = coefficients_.data();
  Pack value = value_of<Pack>({gather(table, start), gather(table + 1, start),
                               gather(table + 2, start), gather(table + 3, start)},
                              x);
  for (unsigned exact = lane_bits(is_nan(value)); exact != 0; exact &= exact - 1) {
    const int lane = __builtin_ctz(exact);
    value[lane] = exact_(s[lane]);
  }
  return value;
}

}  // namespace caliburn
