// An example for CUTS=: make process PROC=mu-nmbar-u-dbar CUTS=processes/user_cuts.cpp
#include "analysis/user_cuts.h"

#include <cmath>

bool caliburn::passes_user_cuts(const LabPoint& point) {
  const Momentum& muon = point.particle(3);
  const bool is_central = std::abs(muon.z) < 0.9 * std::sqrt(muon.length2());
  const bool photon_is_seen = point.positron_photon.pt2() > 4 || point.electron_photon.pt2() > 4;
  return is_central && !photon_is_seen;
}
