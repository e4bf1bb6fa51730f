#pragma once

#include <compare>
#include <limits>
#include <span>
#include <string>
#include <vector>

#include "spec/cut.h"
#include "spec/description.h"

namespace caliburn {

inline constexpr double unbounded = std::numeric_limits<double>::infinity();

/// low <= observable <= high. An open end is unbounded.
struct Limit {
  Observable observable;
  double low = 0;
  double high = 0;
  int cut = 0;  ///< The index of the cut that it comes from.
};

/// Cuts for one final state: limits on definite particles, joined by `and` and `or` alone.
struct Criterion {
  enum class Kind { limit, all, any };
  Kind kind = Kind::all;
  Limit limit = {};
  std::vector<Criterion> parts = {};

  [[nodiscard]] bool always_passes() const { return kind == Kind::all && parts.empty(); }
  [[nodiscard]] bool never_passes() const { return kind == Kind::any && parts.empty(); }
};

/// The observables that a pattern without names stands for; each set of particles comes once.
/// Throws InputError if the observable does not exist for a particle that is given by number.
std::vector<Observable> matches_of(const ObservablePattern& pattern,
                                   const ProcessDescription& process);

/// Kind::all with one part for each cut, in their order. Throws InputError.
Criterion criterion_of(std::span<const Cut> cuts, const ProcessDescription& process);

/// The parts under `all` or `any`, flattened, sorted and without repeats, so that the order and
/// grouping in which they were written leave no trace.
Criterion joined(Criterion::Kind kind, std::vector<Criterion> parts);

/// An order that ignores which cut a limit comes from.
std::partial_ordering compare(const Criterion& a, const Criterion& b);

/// "mu" or "mubar", for a final particle.
std::string name_of(int number, const ProcessDescription& process);

}  // namespace caliburn
