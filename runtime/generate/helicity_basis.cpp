#include "generate/helicity_basis.h"

#include "collision/rest_frame.h"

namespace caliburn {

void turn_to_helicity(FlowAmplitudes<Pack>& amplitudes, int number, const LightCone<Pack>& momentum,
                      double mass, const LightCone<Pack>& observer) {
  const Pack gamma = (0.5 * (observer.plus * momentum.minus + observer.minus * momentum.plus) -
                      observer.perp.re * momentum.perp.re - observer.perp.im * momentum.perp.im) /
                     mass;
  // At rest, the particle sees the observer fly against its own direction of flight.
  Direction against = direction_at_rest(momentum, constant<Pack>(mass), observer.plus,
                                        observer.perp, gamma, sqrt(max(gamma * gamma - 1, 1e-30)));
  for (Legs state = 0; state <= all_legs; ++state) {
    if (holds(state, number)) continue;
    Complex<Pack>& down = amplitudes.values[state];
    Complex<Pack>& up = amplitudes.values[state | legs(number)];
    // An outgoing leg's spinor stands for the spin opposite to its own, and has a negative mass.
    Complex<Pack> positive = against.down * down - against.up * up;
    up = conj(against.up) * down + conj(against.down) * up;
    down = positive;
  }
}

}  // namespace caliburn
