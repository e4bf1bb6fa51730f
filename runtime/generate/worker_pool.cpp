#include "generate/worker_pool.h"

#include "base/cores.h"
#include "generate/remote_blocks.h"
#include "generate/stored_fields.h"
#include "generate/worker.h"
#include "montecarlo/ordered_work.h"

namespace caliburn {
namespace {

/// Sends rank 0 the two ends of a block, and writes the rest where it is told to.
bool deliver_ends(Ranks& ranks, const EventBlock& block, double cpu_seconds, SharedFile& file) {
  const std::string& bytes = block.bytes;
  const EventBlock ends{{},
                        bytes.substr(0, shared_page) + bytes.substr(bytes.size() - shared_page),
                        bytes.size() - 2 * shared_page,
                        block.tallies};
  const Answer answer = deliver(ranks, to_bytes(ends), {cpu_seconds, {}});
  if (answer.go_on) file.write_pages(answer.bytes_before, bytes);
  return answer.go_on;
}

}  // namespace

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
  std::uint64_t bytes_before = 0;
  const auto count_and_consume = [&](const Block& next) {
    if constexpr (std::is_same_v<Block, EventBlock>)
      bytes_before += next.bytes.size() + next.between;
    return consume(next);
  };
  Block block;
  const auto consume_round = [&](const Block& own, double /*cpu_seconds*/) {
    bool wanted = count_and_consume(own);
    for (int rank = 1; wanted && rank < ranks_->size() && remote.has_more(rank); ++rank) {
      const std::string bytes = remote.take(rank, bytes_before);
      const double before = thread_cpu_seconds();
      from_bytes(bytes, block);
      wanted = count_and_consume(block);
      traffic.serial_seconds += thread_cpu_seconds() - before;
    }
    return wanted;
  };
  try {
    run_own_share(pass, first, last, consume_round);
  } catch (...) {
    // A run that is told to stop keeps its events, so they must all have been written.
    remote.finish();
    throw;
  }
  remote.finish();
}

template <class Pass>
void WorkerPool::serve_pass(std::string_view order, const EncoderMaker& make_encoder) {
  Pass pass;
  std::uint64_t first = 0;
  std::uint64_t last = 0;
  from_bytes(order, pass, first, last);
  FileAddress address;
  if constexpr (std::is_same_v<Pass, EventPass>) {
    pass.encoder = make_encoder(pass.recipe);
    address = pass.shared_file;
  }
  SharedFile file(address);
  try {
    run_own_share(pass, first, last, [&](const typename Pass::Block& block, double cpu_seconds) {
      if constexpr (std::is_same_v<Pass, EventPass>) {
        if (file.takes(block.bytes)) return deliver_ends(*ranks_, block, cpu_seconds, file);
      }
      return deliver(*ranks_, to_bytes(block), {cpu_seconds, {}}).go_on;
    });
  } catch (const std::exception& error) {
    // Rank 0 reports it only if it needs that block, as a run on one machine would.
    deliver(*ranks_, {}, {0, error.what()});
  }
  end_pass(*ranks_, file.close());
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
