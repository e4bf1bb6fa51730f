#pragma once

#include <string>

#include "base/legs.h"

namespace caliburn {

/// A laboratory-frame quantity that cuts and histograms share.
struct Observable {
  enum class Kind {
    energy,  ///< These five are of the summed momentum of `particles`, which are final.
    pt,
    rapidity,
    mass,
    recoil,  ///< The mass of the two nominal beams minus the particles; negative if spacelike.
    cos,     ///< Between the two members of `particles`; 1 and 2 are the beam directions.
    sqrt_shat,
    photon_energy,
    photon_pt,
  };
  Kind kind = Kind::sqrt_shat;
  Legs particles = 0;
  int photon = 0;         ///< 1: from the positron, 2: from the electron, 0: the harder of the two.
  bool absolute = false;  ///< abs(...) of the quantity.
};

/// Keeps the events with low <= observable <= high. An open end is infinite.
struct Cut {
  Observable observable;
  double low;
  double high;
  std::string text;  ///< As the user wrote it.
};

}  // namespace caliburn
