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
  if (!is_finished_) ranks_.abort();
}

void RemoteBlocks::finish() {
  std::string failure;
  for (int rank = 1; rank < ranks_.size(); ++rank) {
    DeliveryNote note;
    if (has_more(rank)) collect(rank, {}, note);
    if (std::string word = ranks_.receive(rank); failure.empty()) failure = std::move(word);
  }
  is_finished_ = true;
  if (!failure.empty()) throw std::runtime_error(failure);
}

std::string RemoteBlocks::collect(int rank, const Answer& answer, DeliveryNote& note) {
  from_bytes(ranks_.receive(rank), note.cpu_seconds, note.failure);
  std::string block = ranks_.receive(rank);
  const bool go_on = answer.go_on && note.failure.empty();
  ranks_.send(rank, to_bytes(go_on, answer.bytes_before));
  next_[rank] = go_on ? next_[rank] + ranks_.size() : last_;
  ++traffic_.blocks;
  traffic_.bytes += block.size();
  traffic_.work_seconds += note.cpu_seconds;
  return block;
}

std::string RemoteBlocks::take(int rank, std::uint64_t bytes_before) {
  DeliveryNote note;
  std::string block = collect(rank, {true, bytes_before}, note);
  if (!note.failure.empty()) throw std::runtime_error(note.failure);
  return block;
}

Answer deliver(Ranks& ranks, std::string_view block, const DeliveryNote& note) {
  ranks.send(0, to_bytes(note.cpu_seconds, note.failure));
  ranks.send(0, block);
  Answer answer;
  from_bytes(ranks.receive(0), answer.go_on, answer.bytes_before);
  return answer;
}

void end_pass(Ranks& ranks, std::string_view failure) { ranks.send(0, failure); }

}  // namespace caliburn
