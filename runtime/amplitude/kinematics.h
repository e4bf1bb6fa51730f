#pragma once

#include <array>

#include "amplitude/light_cone.h"
#include "base/legs.h"

namespace caliburn {

/// Particles 1 to 6, all with positive energy; beam 1 flies along +z and beam 2 along -z.
template <class Real>
using Momenta = std::array<LightCone<Real>, 6>;

/// A set of legs and its complement carry the same invariant; this picks the one that is stored.
constexpr Legs canonical(Legs set) {
  const bool other = count_of(set) > 3 || (count_of(set) == 3 && holds(set, 2));
  return other ? all_legs ^ set : set;
}

/// The momenta and invariants of a point, free of the cancellations of forward scattering.
template <class Real>
class Kinematics {
 public:
  void set(const Momenta<Real>& momenta, const std::array<Real, 6>& masses2);

  [[nodiscard]] const LightCone<Real>& momentum(int number) const { return momenta_[number - 1]; }
  [[nodiscard]] const Real& inverse_plus(int number) const { return inverse_plus_[number - 1]; }
  [[nodiscard]] const Real& invariant(Legs set) const { return invariants_[canonical(set)]; }

  /// The momentum that a set of legs brings in. A beam's large component cancels against its
  /// scattered particle's, so that component is taken from the other legs.
  template <Legs set>
  [[nodiscard]] CALIBURN_INLINE LightCone<Real> incoming() const {
    constexpr Legs rest = all_legs ^ set;
    constexpr bool fewer_finals = count_of(set & final_legs) <= 2;
    constexpr Legs transverse = (fewer_finals ? set : rest) & final_legs;
    return {sum < holds(set, 1) ? rest : set, !holds(set, 1) > (&LightCone<Real>::plus),
            sum < holds(set, 2) ? rest : set, !holds(set, 2) > (&LightCone<Real>::minus),
            sum<transverse, fewer_finals>(&LightCone<Real>::perp)};
  }

 private:
  template <Legs set, bool inwards, class Value>
  [[nodiscard]] CALIBURN_INLINE Value sum(Value LightCone<Real>::*component) const {
    if constexpr (set == 0) {
      return Value{};
    } else {
      constexpr int number = first_of(set);
      constexpr bool positive = (number <= 2) == inwards;
      const Value& term = momentum(number).*component;
      if constexpr (count_of(set) == 1) {
        return positive ? term : -term;
      } else {
        Value others = sum<set ^ legs(number), inwards>(component);
        return positive ? others + term : others - term;
      }
    }
  }

  template <int beam, int number>
  void set_transfer();
  template <int first, int second>
  void set_pair();

  Momenta<Real> momenta_;
  std::array<Real, 6> inverse_plus_;
  std::array<Real, all_legs> invariants_;
};

}  // namespace caliburn
