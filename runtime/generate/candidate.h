#pragma once

#include "amplitude/matrix_element.h"
#include "collision/initial_state.h"

namespace caliburn {

/// A pack of sampled points, with all that is needed to weigh them and to make them events.
struct Candidate {
  Momenta<Pack> momenta;  ///< In the centre-of-mass frame of the hard collision.
  Radiation radiation;
  Pack channel;
  Pack spin_number;         ///< A uniform number for the sampled spins,
  Pack unweighting_number;  ///< and one for unweighting.
  Pack weight;              ///< In pb, once it is known,
  Pack me2;                 ///< and the squared matrix element in it.

  /// The leading bits of the spin number.
  [[nodiscard]] SpinSigns<Pack> spin_signs() const {
    SpinSigns<Pack> signs;
    for (Pack rest = 2 * spin_number - 1; Pack & sign : signs) {
      sign = select(rest < 0, constant<Pack>(-1), constant<Pack>(1));
      rest = 2 * rest - sign;
    }
    return signs;
  }

  /// Makes a matrix element ready for these points.
  void load(MatrixElement<Pack>& matrix_element, Spins spins) const {
    matrix_element.set_momenta(momenta);
    matrix_element.set_couplings();
    if (spins == Spins::sampled) matrix_element.sample_spins(spin_signs());
  }
};

}  // namespace caliburn
