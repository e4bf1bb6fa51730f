#pragma once

#include <array>
#include <cstdint>

#include "base/legs.h"

namespace caliburn {

/// The spin states that a current holds. A state has one bit for each leg, set where the leg's
/// spinor is mostly right-handed. Massive legs take both values and massless ones are fixed.
struct States {
  Legs varying = 0;
  Legs fixed_right = 0;

  [[nodiscard]] constexpr int count() const { return 1 << count_of(varying); }

  /// The bits of the state stored at `index`.
  [[nodiscard]] constexpr Legs state(int index) const {
    Legs bits = fixed_right;
    for (Legs rest = varying; rest != 0; rest &= rest - 1, index /= 2) {
      if (index % 2 != 0) bits |= legs(first_of(rest));
    }
    return bits;
  }

  [[nodiscard]] constexpr int index(Legs bits) const {
    int index = 0;
    for (int place = 1, number = 1; number <= 6; ++number) {
      if (!holds(varying, number)) continue;
      if (holds(bits, number)) index += place;
      place *= 2;
    }
    return index;
  }

  friend constexpr States operator|(States a, States b) {
    return {a.varying | b.varying, a.fixed_right | b.fixed_right};
  }
};

inline constexpr States all_states{all_legs, 0};

using Offset = std::uint32_t;

/// What each state of a part adds to the index in the whole. The kernels read these tables at run
/// time, so that one short loop, which stays in the instruction cache, serves all sets of legs.
template <States part, States whole>
inline constexpr auto offsets = [] {
  std::array<Offset, part.count()> table{};
  for (int index = 0; index < part.count(); ++index) table[index] = whole.index(part.state(index));
  return table;
}();

}  // namespace caliburn
