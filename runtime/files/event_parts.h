#pragma once

#include <array>
#include <vector>

#include "base/beam.h"
#include "base/flavour.h"
#include "files/stored_event.h"

namespace caliburn {

/// The lines of a Les Houches event, by their role in e+ e- -> four fermions.
struct EventParts {
  PerBeam<const StoredParticle*> incoming{};
  /// Fermion, antifermion, fermion, antifermion; each pair of like ones in the file's order.
  std::array<const StoredParticle*, 4> fermions{};
  /// Without those that the beams lost before they became the incoming lines.
  std::vector<const StoredParticle*> photons;
};

/// Throws InputError for an event of any other kind.
EventParts parts_of(const StoredEvent& event);

/// Of one of its fermions.
Flavour flavour_of(const StoredParticle& fermion);

/// Such as "mu-nmbar-u-dbar".
std::string state_name(const EventParts& parts);

}  // namespace caliburn
