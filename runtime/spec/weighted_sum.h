#pragma once

#include <span>

#include "spec/results.h"

namespace caliburn {

/// The sum of independent results, each times its factor: 1 for the members of a sample, and its
/// share for each job of a farm. Errors add in quadrature, and counts add as they are.
/// All have the same histograms, but one without points may have none. Channels are left out.
IntegrationResult weighted_sum(std::span<const IntegrationResult> results,
                               std::span<const double> factors);

}  // namespace caliburn
