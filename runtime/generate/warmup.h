#pragma once

#include <vector>

#include "generate/run.h"
#include "generate/worker_pool.h"

namespace caliburn {

/// The outcome of the adaptation. None of its points enter the estimate.
struct Warmup {
  Plan plan;
  std::uint64_t points = 0;
  double variance = 0;         ///< Of one weight, over the squared mean.
  double expected_points = 0;  ///< What the estimate will take, at a guess.
  std::vector<double> channel_spreads;
};

/// The points that an estimate will take, at a guess.
double expected_points(const IntegrationSettings& integration, double relative_variance);

/// Adapts channel weights and grids for as long as that pays, given the work that is to follow.
Warmup warm_up(const Setup& setup, WorkerPool& workers, const ProgressObserver& observer);

}  // namespace caliburn
