#pragma once

#include <bit>

namespace caliburn {

/// A set of external particles: bit n - 1 stands for particle n.
/// 1 is the positron, 2 the electron, 3 and 5 are fermions, 4 and 6 antifermions.
using Legs = unsigned;

template <class... Numbers>
constexpr Legs legs(Numbers... numbers) {
  return (0U | ... | (1U << (numbers - 1)));
}

inline constexpr Legs beam_legs = legs(1, 2);
inline constexpr Legs final_legs = legs(3, 4, 5, 6);
inline constexpr Legs all_legs = beam_legs | final_legs;

constexpr int count_of(Legs set) { return std::popcount(set); }
constexpr bool holds(Legs set, int number) { return (set & legs(number)) != 0; }

/// The lowest particle number in a set.
constexpr int first_of(Legs set) { return std::countr_zero(set) + 1; }

}  // namespace caliburn
