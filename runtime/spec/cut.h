#pragma once

// Cuts as a card states them, for any final state. spec/criterion.h applies them to one.

#include <cstdint>
#include <string>
#include <vector>

#include "base/flavour.h"
#include "spec/observable.h"

namespace caliburn {

/// A set of flavours, in which fermions and antifermions count apart.
using Species = std::uint32_t;

constexpr Species species_of(Flavour flavour, bool is_antifermion) {
  return 1U << (2 * index_of(flavour) + static_cast<int>(is_antifermion));
}

/// The final particles that may fill one place, such as `lepton` or `e|ebar`.
struct ParticleKind {
  Species species = 0;
  Legs excluded = 0;  ///< Those that stand beside it by number.
};

/// An observable in which some particles are still to be chosen.
struct ObservablePattern {
  Observable observable;  ///< With the particles that are given by number.
  std::vector<ParticleKind> kinds = {};
  std::vector<int> names = {};  ///< Counted over the enclosing `all` and `any`, outermost first.
};

struct Condition {
  enum class Kind {
    comparison,  ///< low <= pattern <= high, where an open end is infinite.
    negation,
    conjunction,
    disjunction,
    for_all,  ///< These two run over every way to give `names` a particle each.
    for_any,
  };
  /// Which matches of the pattern's kinds must pass a comparison.
  enum class Matches { only, all, any };

  Kind kind = Kind::comparison;
  std::vector<Condition> parts = {};
  std::vector<ParticleKind> names = {};
  ObservablePattern pattern = {};
  Matches matches = Matches::only;
  double low = 0;
  double high = 0;
};

struct Cut {
  Condition condition;
  std::string text;  ///< As the user wrote it.
};

}  // namespace caliburn
