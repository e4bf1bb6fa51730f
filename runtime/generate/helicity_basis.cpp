#include "generate/helicity_basis.h"

namespace caliburn {

HelicityBasis::HelicityBasis(const Momenta<Pack>& momenta, const std::array<double, 6>& masses,
                             const LightCone<Pack>& observer) {
  for (int index = 2; index < 6; ++index) {
    if (masses[index] == 0) continue;
    const LightCone<Pack>& p = momenta[index];
    const Pack gamma = (0.5 * (observer.plus * p.minus + observer.minus * p.plus) -
                        observer.perp.re * p.perp.re - observer.perp.im * p.perp.im) /
                       masses[index];
    // At rest, the particle sees the observer fly against its own direction of flight.
    axes_[index] = direction_at_rest(p, constant<Pack>(masses[index]), observer.plus, observer.perp,
                                     gamma, sqrt(max(gamma * gamma - 1, 1e-30)));
  }
}

void HelicityBasis::turn(ByState& amplitudes, std::span<const Legs> states, Legs set) const {
  for (; set != 0; set &= set - 1) {
    const int number = first_of(set);
    const std::optional<Direction>& axis = axes_[number - 1];
    if (!axis) continue;
    Direction against = *axis;
    for (const Legs state : states) {
      if (holds(state, number)) continue;
      Complex<Pack>& down = amplitudes[state];
      Complex<Pack>& up = amplitudes[state | legs(number)];
      // An outgoing leg's spinor stands for the spin opposite to its own, and has a negative mass.
      Complex<Pack> positive = against.down * down - against.up * up;
      up = conj(against.up) * down + conj(against.down) * up;
      down = positive;
    }
  }
}

SpinState<Pack> HelicityBasis::spin_state(int number, IndexPack state) const {
  const Direction against = axes_[number - 1].value_or(Direction{{}, {constant<Pack>(1), Pack{}}});
  const Mask is_set = (state & legs(number)) != 0;
  return {select(is_set, conj(against.up), against.down),
          select(is_set, conj(against.down), -against.up)};
}

}  // namespace caliburn
