#pragma once

#include <functional>
#include <memory>
#include <vector>

#include "generate/remote_blocks.h"

namespace caliburn {

struct Setup;
class Worker;

/// Spreads the blocks of a pass over threads, and over ranks if there are any.
class WorkerPool {
 public:
  explicit WorkerPool(const Setup& setup, Ranks* ranks = nullptr);
  ~WorkerPool();
  WorkerPool(const WorkerPool&) = delete;
  WorkerPool& operator=(const WorkerPool&) = delete;

  /// Hands the results of blocks [first, last) to `consume` in order, until it returns false.
  void run(const Pass& pass, std::uint64_t first, std::uint64_t last,
           const std::function<bool(BlockResult&)>& consume);

  /// On the ranks above 0: takes part in each run() of rank 0, until that dismisses them.
  void serve();

  [[nodiscard]] const TrafficByStage& traffic() const { return traffic_; }

 private:
  void run_own_share(const Pass& pass, std::uint64_t first, std::uint64_t last,
                     const std::function<bool(Delivery&)>& consume);

  const Setup& setup_;
  Ranks* ranks_;
  std::vector<std::unique_ptr<Worker>> workers_;
  TrafficByStage traffic_{};
};

}  // namespace caliburn
