#pragma once

#include <array>

#include "base/beam.h"
#include "base/flavour.h"
#include "base/four_momentum.h"

namespace caliburn {

/// What the weight of an event in a file depends on.
struct RecordedCollision {
  struct Fermion {
    Flavour flavour = Flavour::e;
    double mass = 0;
    /// In the rest frame of the four, with the positron along +z.
    FourMomentum<double> momentum;
  };
  struct Photon {
    double y = 0;      ///< The share of its beam's energy; 0 if there is no photon.
    double angle = 0;  ///< 1 - cos, to its beam.
  };

  std::array<Fermion, 4> fermions;  ///< Fermion, antifermion, fermion, antifermion.
  PerBeam<Photon> photons;
  double sqrt_s = 0;  ///< Before those photons.
};

}  // namespace caliburn
