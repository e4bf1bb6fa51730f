#pragma once

#include <functional>
#include <vector>

#include "generate/setup.h"
#include "generate/worker_pool.h"

namespace caliburn {

/// The outcome of one member's adaptation. None of its points enter the estimate.
struct Warmup {
  Plan plan;  ///< Without channels for a member that counts as zero.
  std::uint64_t points = 0;
  double variance = 0;         ///< Of one weight, over the squared mean.
  double sigma_pb = 0;         ///< A rough value.
  double expected_points = 0;  ///< What the estimate will take, at a guess.
  std::vector<double> channel_spreads;

  [[nodiscard]] bool is_empty() const { return plan.channels() == 0; }
};

/// Adapts the channel weights and grids of one member, a pass at a time.
class Adaptation {
 public:
  /// The outcome is kept up to date in `warmup`.
  Adaptation(const Setup& setup, int member, Warmup& warmup);

  /// Calls `observe` after each block, with the pass so far. Throws NothingToIntegrate if millions
  /// of points in a row have had no weight.
  void run_pass(WorkerPool& workers, const std::function<void(const Estimate&)>& observe);

  /// Whether the plan could be used. More passes may still pay.
  [[nodiscard]] bool is_settled() const { return is_settled_; }

 private:
  const Setup& setup_;
  Warmup& warmup_;
  WarmupPass pass_;
  double pass_points_;
  double last_variance_ = 0;
  std::uint64_t points_in_vain_ = 0;
  bool is_settled_ = false;
};

/// The points that a warm-up is worth, before an estimate and events of this size.
double warmup_budget(const IntegrationSettings& settings, double expected_points, double events,
                     int channels);

}  // namespace caliburn
