#pragma once

#include <span>
#include <string>
#include <string_view>

#include "spec/cut.h"

namespace caliburn {

/// A particle that a cut has named, as in "any p in lepton: ...".
struct NamedParticle {
  std::string name;
  ParticleKind kind;
};

// These throw InputError.

/// Reads "mass(5,6)", "abs(cos(1,e|ebar))", "sqrt_shat" or "photon_pt(1)". A name hides a flavour
/// of the same spelling.
ObservablePattern parse_observable(std::string_view text,
                                   std::span<const NamedParticle> names = {});

/// Reads "mu", "lepton" or "e|ebar", in lower case.
ParticleKind parse_particle_kind(std::string_view text);

}  // namespace caliburn
