#pragma once

#include <vector>

#include "spec/event.h"

namespace caliburn {

/// The events of one block. Their memory serves again, without being cleared.
class EventStore {
 public:
  Event& add() {
    if (size_ == events_.size()) events_.emplace_back();
    return events_[size_++];
  }
  void clear() { size_ = 0; }

  [[nodiscard]] std::size_t size() const { return size_; }
  const Event& operator[](std::size_t index) const { return events_[index]; }

 private:
  std::vector<Event> events_;
  std::size_t size_ = 0;
};

}  // namespace caliburn
