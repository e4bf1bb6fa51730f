#pragma once

#include <span>
#include <vector>

#include "montecarlo/random_numbers.h"

namespace caliburn {

/// A Poisson number for each mean.
std::vector<int> poisson_counts(std::span<const double> means, const StreamId& id);

}  // namespace caliburn
