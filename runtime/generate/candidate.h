#pragma once

#include "amplitude/kinematics.h"
#include "collision/initial_state.h"

namespace caliburn {

/// A pack of sampled points, with all that is needed to weigh them and to make them events.
struct Candidate {
  Momenta<Pack> momenta;  ///< In the centre-of-mass frame of the hard collision.
  Radiation radiation;
  Pack unweighting_number;  ///< A uniform number for unweighting.
  Pack weight;              ///< In pb, once it is known,
  Pack me2;                 ///< and the squared matrix element in it.
};

}  // namespace caliburn
