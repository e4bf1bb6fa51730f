#include "generate/remote_blocks.h"

#include <ctime>
#include <numeric>
#include <stdexcept>

#include "base/archive.h"

namespace caliburn {

double thread_cpu_seconds() {
  timespec time{};
  clock_gettime(CLOCK_THREAD_CPUTIME_ID, &time);
  return static_cast<double>(time.tv_sec) + 1e-9 * static_cast<double>(time.tv_nsec);
}

RemoteBlocks::RemoteBlocks(Ranks& ranks, std::string order, std::uint64_t first, std::uint64_t last,
                           Traffic& traffic)
    : ranks_(ranks), traffic_(traffic), last_(last), next_(ranks.size()) {
  std::iota(next_.begin(), next_.end(), first);
  ++traffic_.passes;
  traffic_.broadcast_bytes += ranks_.broadcast(std::move(order)).size();
}

RemoteBlocks::~RemoteBlocks() {
  try {
    for (int rank = 1; rank < ranks_.size(); ++rank) {
      DeliveryNote note;
      if (has_more(rank)) collect(rank, false, note);
    }
  } catch (const std::exception&) {
    ranks_.abort();
  }
}

std::string RemoteBlocks::collect(int rank, bool go_on, DeliveryNote& note) {
  from_bytes(ranks_.receive(rank), note.cpu_seconds, note.failure);
  std::string block = ranks_.receive(rank);
  go_on = go_on && note.failure.empty();
  ranks_.send(rank, to_bytes(go_on));
  next_[rank] = go_on ? next_[rank] + ranks_.size() : last_;
  ++traffic_.blocks;
  traffic_.bytes += block.size();
  traffic_.work_seconds += note.cpu_seconds;
  return block;
}

std::string RemoteBlocks::take(int rank) {
  DeliveryNote note;
  std::string block = collect(rank, true, note);
  if (!note.failure.empty()) throw std::runtime_error(note.failure);
  return block;
}

bool deliver(Ranks& ranks, std::string_view block, const DeliveryNote& note) {
  ranks.send(0, to_bytes(note.cpu_seconds, note.failure));
  ranks.send(0, block);
  bool go_on = false;
  from_bytes(ranks.receive(0), go_on);
  return go_on;
}

}  // namespace caliburn
