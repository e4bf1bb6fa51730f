#pragma once

// Blocks are dealt out in turn: with n ranks, rank r makes every n-th one from first + r. It sends
// each to rank 0, which answers whether to go on.

#include <string>
#include <vector>

#include "generate/block.h"
#include "generate/ranks.h"
#include "spec/results.h"

namespace caliburn {

/// A block, or why there is none.
struct Delivery {
  BlockResult block;
  double cpu_seconds = 0;
  std::string failure;
};

struct WorkOrder {
  Pass pass;
  std::uint64_t first = 0;
  std::uint64_t last = 0;
};

double thread_cpu_seconds();

/// Rank 0's side of one order. The destructor calls the other ranks off.
class RemoteBlocks {
 public:
  RemoteBlocks(Ranks& ranks, const WorkOrder& order, Traffic& traffic);
  ~RemoteBlocks();
  RemoteBlocks(const RemoteBlocks&) = delete;
  RemoteBlocks& operator=(const RemoteBlocks&) = delete;

  [[nodiscard]] bool has_more(int rank) const { return next_[rank] < last_; }

  /// The next block of that rank. Throws runtime_error with its failure.
  BlockResult take(int rank);

 private:
  Delivery collect(int rank, bool go_on);

  Ranks& ranks_;
  Traffic& traffic_;
  std::uint64_t last_;
  std::vector<std::uint64_t> next_;
};

/// The other ranks' side. These return false when there is no more to do.
bool receive_order(Ranks& ranks, WorkOrder& order);
bool deliver(Ranks& ranks, const Delivery& delivery);

}  // namespace caliburn
