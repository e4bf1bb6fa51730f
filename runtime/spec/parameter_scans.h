#pragma once

#include <span>
#include <vector>

#include "spec/sampling_settings.h"

namespace caliburn {

/// Variations that differ only in the value of one input and in what follows from it, arranged for
/// Newton's interpolation: each step raises the degree of a polynomial in that input by one.
struct ParameterScan {
  struct Step {
    std::size_t variation;
    /// What the polynomial gains at each later step's value, for a gain of 1 at this one's.
    std::vector<double> gains;
  };
  /// In Leja's order: each is the value that those before it determine least, so no gain exceeds 1.
  std::vector<Step> steps;
  /// So many are needed to give the other inputs their right values.
  std::size_t least_steps = 0;
};

/// Only those that are long enough to gain from interpolation.
std::vector<ParameterScan> parameter_scans(std::span<const Variation> variations);

}  // namespace caliburn
