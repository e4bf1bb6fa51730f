#pragma once

#include <list>
#include <optional>

#include "amplitude/hard_process.h"
#include "generate/candidate.h"
#include "generate/setup.h"

namespace caliburn {

/// Weighs points again, for each variation of the run.
class VariationWeigher {
 public:
  explicit VariationWeigher(const Setup& setup);

  /// Each variation's weight over the nominal one, and 0 where that is 0.
  std::span<const Pack> ratios(const Candidate& candidate, const Kinematics<Pack>& point);

 private:
  /// Each part is there only if it differs from the nominal one.
  struct Varied {
    std::optional<HardProcess> hard;
    std::optional<InitialState> initial_state;
  };

  const Setup& setup_;
  std::list<Varied> varied_;
  std::vector<Pack> ratios_;
};

}  // namespace caliburn
