#include "amplitude/kinematics.h"

#include <utility>

#include "base/wide.h"

namespace caliburn {

template <class Real>
template <int beam, int number>
CALIBURN_INLINE void Kinematics<Real>::set_transfer() {
  constexpr auto large = beam == 1 ? &LightCone<Real>::plus : &LightCone<Real>::minus;
  constexpr auto small = beam == 1 ? &LightCone<Real>::minus : &LightCone<Real>::plus;
  LightCone<Real> q = incoming<legs(beam, number)>();
  const Real pt2 = norm(q.perp);
  // For a forward particle the small component is a difference too; the mass shells give it.
  const Real gained_mass2 = invariant(legs(number)) - invariant(legs(beam));
  const Real from_shell = -(pt2 + gained_mass2 + momentum(beam).*small * q.*large) *
                          (beam == 1 ? inverse_plus(number) : reciprocal(momentum(number).minus));
  const Real q_small = select(q.*large < momentum(number).*large, from_shell, q.*small);
  invariants_[legs(beam, number)] = q.*large * q_small - pt2;
}

template <class Real>
template <int first, int second>
CALIBURN_INLINE void Kinematics<Real>::set_pair() {
  // A sum of squares, so that a collinear pair keeps its small mass.
  const LightCone<Real>& a = momentum(first);
  const LightCone<Real>& b = momentum(second);
  const Real relative_pt2 = norm(a.perp * b.plus - b.perp * a.plus);
  const Real shells = invariant(legs(first)) * b.plus + invariant(legs(second)) * a.plus;
  invariants_[legs(first, second)] =
      (relative_pt2 + shells * (a.plus + b.plus)) * inverse_plus(first) * inverse_plus(second);

  LightCone<Real> q = incoming<legs(1, first, second)>();
  invariants_[legs(1, first, second)] = q.plus * q.minus - norm(q.perp);
}

template <class Real>
void Kinematics<Real>::set(const Momenta<Real>& momenta, const std::array<Real, 6>& masses2) {
  for (int index = 0; index < 6; ++index) {
    momenta_[index] = momenta[index];
    inverse_plus_[index] = reciprocal(momenta[index].plus);
    invariants_[legs(index + 1)] = masses2[index];
  }
  invariants_[beam_legs] =
      (momenta[0].plus + momenta[1].plus) * (momenta[0].minus + momenta[1].minus);
  [this]<int... number>(std::integer_sequence<int, number...>) {
    (set_transfer<1, number>(), ...);
    (set_transfer<2, number>(), ...);
  }
  (std::integer_sequence<int, 3, 4, 5, 6>{});
  set_pair<3, 4>();
  set_pair<3, 5>();
  set_pair<3, 6>();
  set_pair<4, 5>();
  set_pair<4, 6>();
  set_pair<5, 6>();
  const auto set_triple = [this](Legs a, Legs b, Legs c) {
    invariants_[a | b | c] = invariants_[a | b] + invariants_[a | c] + invariants_[b | c] -
                             (invariants_[a] + invariants_[b] + invariants_[c]);
  };
  set_triple(legs(3), legs(4), legs(5));
  set_triple(legs(3), legs(4), legs(6));
  set_triple(legs(3), legs(5), legs(6));
  set_triple(legs(4), legs(5), legs(6));
}

template class Kinematics<Pack>;
template class Kinematics<Wide>;

}  // namespace caliburn
