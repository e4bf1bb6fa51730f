#include "generate/worker_pool.h"

#include "generate/worker.h"
#include "montecarlo/ordered_work.h"

namespace caliburn {

// Ranks on one machine may all see all of its cores, so each takes one unless told otherwise.
WorkerPool::WorkerPool(const Setup& setup, Ranks* ranks)
    : setup_(setup),
      ranks_(ranks),
      workers_(ranks != nullptr && setup.settings.integration.threads == 0 ? 1 : setup.threads()) {}

WorkerPool::~WorkerPool() = default;

void WorkerPool::run_own_share(const Pass& pass, std::uint64_t first, std::uint64_t last,
                               const std::function<bool(Delivery&)>& consume) {
  const std::uint64_t step = ranks_ != nullptr ? ranks_->size() : 1;
  const std::uint64_t start = first + (ranks_ != nullptr ? ranks_->rank() : 0);
  if (start >= last) return;
  const int threads = static_cast<int>(workers_.size());
  // Blocks take turns with the room for their events, so a long run uses no more than a short one.
  std::vector<std::vector<Event>> rooms(most_results_held(threads));
  const auto work = [&](int thread, std::uint64_t turn) {
    if (!workers_[thread]) workers_[thread] = std::make_unique<Worker>(setup_);
    const double before = thread_cpu_seconds();
    BlockResult block =
        workers_[thread]->run(pass, start + turn * step, std::move(rooms[turn % rooms.size()]));
    return Delivery{std::move(block), thread_cpu_seconds() - before, {}};
  };
  std::uint64_t consumed = 0;
  work_in_order(threads, 0, (last - start - 1) / step + 1, work, [&](Delivery& delivery) {
    const bool wanted = consume(delivery);
    rooms[consumed++ % rooms.size()] = std::move(delivery.block.events);
    return wanted;
  });
}

void WorkerPool::run(const Pass& pass, std::uint64_t first, std::uint64_t last,
                     const std::function<bool(BlockResult&)>& consume) {
  if (ranks_ == nullptr) {
    return run_own_share(pass, first, last, [&](Delivery& own) { return consume(own.block); });
  }
  Traffic& traffic = traffic_[static_cast<int>(pass.purpose)];
  RemoteBlocks remote(*ranks_, {pass, first, last}, traffic);
  run_own_share(pass, first, last, [&](Delivery& own) {
    bool wanted = consume(own.block);
    for (int rank = 1; wanted && rank < ranks_->size() && remote.has_more(rank); ++rank) {
      BlockResult block = remote.take(rank);
      const double before = thread_cpu_seconds();
      wanted = consume(block);
      traffic.serial_seconds += thread_cpu_seconds() - before;
    }
    return wanted;
  });
}

void WorkerPool::serve() {
  for (WorkOrder order; receive_order(*ranks_, order);) {
    try {
      run_own_share(order.pass, order.first, order.last,
                    [&](const Delivery& delivery) { return deliver(*ranks_, delivery); });
    } catch (const std::exception& error) {
      // Rank 0 reports it only if it needs that block, as a run on one machine would.
      deliver(*ranks_, {{}, 0, error.what()});
    }
  }
}

}  // namespace caliburn
