#include "generate/remote_blocks.h"

#include <ctime>
#include <numeric>
#include <stdexcept>

#include "generate/stored_fields.h"

namespace caliburn {

double thread_cpu_seconds() {
  timespec time{};
  clock_gettime(CLOCK_THREAD_CPUTIME_ID, &time);
  return static_cast<double>(time.tv_sec) + 1e-9 * static_cast<double>(time.tv_nsec);
}

RemoteBlocks::RemoteBlocks(Ranks& ranks, const WorkOrder& order, Traffic& traffic)
    : ranks_(ranks), traffic_(traffic), last_(order.last), next_(ranks.size()) {
  std::iota(next_.begin(), next_.end(), order.first);
  ++traffic_.passes;
  traffic_.broadcast_bytes += ranks_.broadcast(to_bytes(order.pass, order.first, last_)).size();
}

RemoteBlocks::~RemoteBlocks() {
  try {
    for (int rank = 1; rank < ranks_.size(); ++rank) {
      if (has_more(rank)) collect(rank, false);
    }
  } catch (const std::exception&) {
    ranks_.abort();
  }
}

Delivery RemoteBlocks::collect(int rank, bool go_on) {
  const std::string message = ranks_.receive(rank);
  const double start = thread_cpu_seconds();
  Delivery delivery;
  from_bytes(message, delivery.block, delivery.cpu_seconds, delivery.failure);
  go_on = go_on && delivery.failure.empty();
  ranks_.send(rank, to_bytes(go_on));
  next_[rank] = go_on ? next_[rank] + ranks_.size() : last_;
  ++traffic_.blocks;
  traffic_.bytes += message.size();
  traffic_.work_seconds += delivery.cpu_seconds;
  traffic_.serial_seconds += thread_cpu_seconds() - start;
  return delivery;
}

BlockResult RemoteBlocks::take(int rank) {
  Delivery delivery = collect(rank, true);
  if (!delivery.failure.empty()) throw std::runtime_error(delivery.failure);
  return std::move(delivery.block);
}

bool receive_order(Ranks& ranks, WorkOrder& order) {
  const std::string message = ranks.broadcast({});
  if (!message.empty()) from_bytes(message, order.pass, order.first, order.last);
  return !message.empty();
}

bool deliver(Ranks& ranks, const Delivery& delivery) {
  ranks.send(0, to_bytes(delivery.block, delivery.cpu_seconds, delivery.failure));
  bool go_on = false;
  from_bytes(ranks.receive(0), go_on);
  return go_on;
}

}  // namespace caliburn
