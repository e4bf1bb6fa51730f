#include "generate/worker_pool.h"

#include "base/cores.h"
#include "generate/remote_blocks.h"
#include "generate/stored_fields.h"
#include "generate/worker.h"
#include "montecarlo/ordered_work.h"

namespace caliburn {

WorkerPool::WorkerPool(const Members& members, Ranks* ranks) : ranks_(ranks) {
  int threads = members.settings().integration.threads;
  // Ranks on one machine may all see all of its cores, so each takes one unless told otherwise.
  if (threads == 0) threads = ranks != nullptr ? 1 : usable_cores();
  while (std::ssize(threads_) < threads) threads_.push_back(std::make_unique<Workers>(members));
}

WorkerPool::~WorkerPool() = default;

template <class Pass>
void WorkerPool::run_own_share(
    const Pass& pass, std::uint64_t first, std::uint64_t last,
    const std::function<bool(const typename Pass::Block&, double)>& consume) {
  const std::uint64_t step = ranks_ != nullptr ? ranks_->size() : 1;
  const std::uint64_t start = first + (ranks_ != nullptr ? ranks_->rank() : 0);
  if (start >= last) return;
  const int threads = static_cast<int>(threads_.size());
  // Blocks take turns with this memory, so a long run uses no more than a short one.
  std::vector<typename Pass::Block> blocks(most_results_held(threads));
  const auto work = [&](int thread, std::uint64_t turn) {
    const double before = thread_cpu_seconds();
    make_block(pass, start + turn * step, *threads_[thread], blocks[turn % blocks.size()]);
    return thread_cpu_seconds() - before;
  };
  std::uint64_t consumed = 0;
  work_in_order(threads, 0, (last - start - 1) / step + 1, work, [&](double cpu_seconds) {
    return consume(blocks[consumed++ % blocks.size()], cpu_seconds);
  });
}

template <class Pass>
void WorkerPool::run(const Pass& pass, std::uint64_t first, std::uint64_t last,
                     const std::function<bool(const typename Pass::Block&)>& consume) {
  using Block = typename Pass::Block;
  if (ranks_ == nullptr) {
    return run_own_share(pass, first, last, [&](const Block& own, double) { return consume(own); });
  }
  Traffic& traffic = traffic_[static_cast<int>(Pass::stage)];
  RemoteBlocks remote(*ranks_, to_bytes(Pass::stage, to_bytes(pass, first, last)), first, last,
                      traffic);
  Block block;
  run_own_share(pass, first, last, [&](const Block& own, double) {
    bool wanted = consume(own);
    for (int rank = 1; wanted && rank < ranks_->size() && remote.has_more(rank); ++rank) {
      const std::string bytes = remote.take(rank);
      const double before = thread_cpu_seconds();
      from_bytes(bytes, block);
      wanted = consume(block);
      traffic.serial_seconds += thread_cpu_seconds() - before;
    }
    return wanted;
  });
}

template <class Pass>
void WorkerPool::serve_pass(std::string_view order, const EncoderMaker& make_encoder) {
  Pass pass;
  std::uint64_t first = 0;
  std::uint64_t last = 0;
  from_bytes(order, pass, first, last);
  if constexpr (std::is_same_v<Pass, EventPass>) pass.encoder = make_encoder(pass.recipe);
  try {
    run_own_share(pass, first, last, [&](const typename Pass::Block& block, double cpu_seconds) {
      return deliver(*ranks_, to_bytes(block), {cpu_seconds, {}});
    });
  } catch (const std::exception& error) {
    // Rank 0 reports it only if it needs that block, as a run on one machine would.
    deliver(*ranks_, {}, {0, error.what()});
  }
}

void WorkerPool::serve(const EncoderMaker& make_encoder) {
  for (std::string message; !(message = ranks_->broadcast({})).empty();) {
    Progress::Stage stage{};
    std::string order;
    from_bytes(message, stage, order);
    if (stage == WarmupPass::stage) serve_pass<WarmupPass>(order, make_encoder);
    if (stage == EstimatePass::stage) serve_pass<EstimatePass>(order, make_encoder);
    if (stage == EventPass::stage) serve_pass<EventPass>(order, make_encoder);
  }
}

template void WorkerPool::run(const WarmupPass&, std::uint64_t, std::uint64_t,
                              const std::function<bool(const WarmupBlock&)>&);
template void WorkerPool::run(const EstimatePass&, std::uint64_t, std::uint64_t,
                              const std::function<bool(const EstimateBlock&)>&);
template void WorkerPool::run(const EventPass&, std::uint64_t, std::uint64_t,
                              const std::function<bool(const EventBlock&)>&);

}  // namespace caliburn
