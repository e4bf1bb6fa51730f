#pragma once

#include <array>

namespace caliburn {

/// A beam has the number of its particle everywhere: in cards, in sets of legs and in the code.
enum Beam { positron = 1, electron = 2 };
inline constexpr std::array both_beams{positron, electron};

constexpr Beam other(Beam beam) { return beam == positron ? electron : positron; }

/// The beam that goes on as a final particle, if that is an electron or a positron.
constexpr Beam beam_like(int number) { return number % 2 == 1 ? electron : positron; }

template <class Value>
struct PerBeam {
  std::array<Value, 2> values;

  constexpr Value& operator[](Beam beam) { return values[beam - positron]; }
  constexpr const Value& operator[](Beam beam) const { return values[beam - positron]; }
  [[nodiscard]] constexpr auto begin() const { return values.begin(); }
  [[nodiscard]] constexpr auto end() const { return values.end(); }
  bool operator==(const PerBeam&) const = default;
};

}  // namespace caliburn
