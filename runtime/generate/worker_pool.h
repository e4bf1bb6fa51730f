#pragma once

#include <functional>
#include <memory>
#include <vector>

#include "generate/passes.h"
#include "generate/ranks.h"

namespace caliburn {

class Members;

/// Spreads the blocks of a pass over threads, and over ranks if there are any.
class WorkerPool {
 public:
  explicit WorkerPool(const Members& members, Ranks* ranks = nullptr);
  ~WorkerPool();
  WorkerPool(const WorkerPool&) = delete;
  WorkerPool& operator=(const WorkerPool&) = delete;

  /// Hands the blocks [first, last) to `consume` in order, until it returns false.
  template <class Pass>
  void run(const Pass& pass, std::uint64_t first, std::uint64_t last,
           const std::function<bool(const typename Pass::Block&)>& consume);

  /// On the ranks above 0: takes part in each run() of rank 0, until that dismisses them.
  void serve(const EncoderMaker& make_encoder);

  [[nodiscard]] const TrafficByStage& traffic() const { return traffic_; }

 private:
  /// `consume` also gets the CPU time that the block took.
  template <class Pass>
  void run_own_share(const Pass& pass, std::uint64_t first, std::uint64_t last,
                     const std::function<bool(const typename Pass::Block&, double)>& consume);
  template <class Pass>
  void serve_pass(std::string_view order, const EncoderMaker& make_encoder);

  Ranks* ranks_;
  std::vector<std::unique_ptr<Workers>> threads_;
  TrafficByStage traffic_{};
};

}  // namespace caliburn
