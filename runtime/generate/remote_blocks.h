#pragma once

#include <string>
#include <vector>

#include "generate/ranks.h"
#include "spec/results.h"

namespace caliburn {

// Blocks are dealt out in turn: with n ranks, rank r makes every n-th one from first + r. It sends
// each to rank 0, which answers whether to go on, and how many bytes of events come before it. A
// closing word from each rank ends the pass.

/// What comes with the bytes of a block.
struct DeliveryNote {
  double cpu_seconds = 0;
  std::string failure;  ///< Why there is no block.
};

struct Answer {
  bool go_on = false;
  std::uint64_t bytes_before = 0;
};

double thread_cpu_seconds();

/// Rank 0's side of one pass.
class RemoteBlocks {
 public:
  RemoteBlocks(Ranks& ranks, std::string order, std::uint64_t first, std::uint64_t last,
               Traffic& traffic);
  ~RemoteBlocks();
  RemoteBlocks(const RemoteBlocks&) = delete;
  RemoteBlocks& operator=(const RemoteBlocks&) = delete;

  [[nodiscard]] bool has_more(int rank) const { return next_[rank] < last_; }

  /// The next block of that rank. Throws runtime_error with its failure.
  std::string take(int rank, std::uint64_t bytes_before);

  /// Calls the other ranks off. Throws runtime_error if one could not write its part of a file.
  void finish();

 private:
  std::string collect(int rank, const Answer& answer, DeliveryNote& note);

  Ranks& ranks_;
  Traffic& traffic_;
  std::uint64_t last_;
  std::vector<std::uint64_t> next_;
  bool is_finished_ = false;
};

// The other ranks' side.
Answer deliver(Ranks& ranks, std::string_view block, const DeliveryNote& note);
void end_pass(Ranks& ranks, std::string_view failure);

}  // namespace caliburn
