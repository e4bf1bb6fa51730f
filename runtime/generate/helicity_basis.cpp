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

void HelicityBasis::turn(ByState& amplitudes) const {
  for (int number = 3; number <= 6; ++number) {
    const std::optional<Direction>& axis = axes_[number - 1];
    if (!axis) continue;
    Direction against = *axis;
    for (Legs state = 0; state <= all_legs; ++state) {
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

ByState HelicityBasis::row(IndexPack state) const {
  ByState row;
  row[0] = {constant<Pack>(1), Pack{}};
  for (int number = 1; number <= 6; ++number) {
    const Direction against =
        axes_[number - 1].value_or(Direction{{}, {constant<Pack>(1), Pack{}}});
    const Mask is_set = (state & legs(number)) != 0;
    const auto either = [&](const Complex<Pack>& set, const Complex<Pack>& clear) {
      return Complex<Pack>{select(is_set, set.re, clear.re), select(is_set, set.im, clear.im)};
    };
    Complex<Pack> from_down = either(conj(against.up), against.down);
    Complex<Pack> from_up = either(conj(against.down), -against.up);
    for (Legs lower = 0; lower < legs(number); ++lower) {
      row[lower | legs(number)] = row[lower] * from_up;
      row[lower] = row[lower] * from_down;
    }
  }
  return row;
}

}  // namespace caliburn
