#pragma once

#include <deque>
#include <string>
#include <vector>

#include "generate/run.h"

namespace caliburn {

/// Integrates, and then gives the events of a run one by one, as they are asked for.
class EventStream {
 public:
  /// Throws as a run does.
  EventStream(const Process& process, const RunSettings& settings);

  [[nodiscard]] const IntegrationResult& result() const { return result_; }
  [[nodiscard]] const std::vector<std::string>& warnings() const { return warnings_; }

  [[nodiscard]] std::uint64_t drawn() const { return drawn_; }

  /// At most settings.events.count times.
  Event next();

 private:
  void refill();

  std::vector<std::string> warnings_;
  Run run_;
  IntegrationResult result_;
  std::deque<Event> waiting_;
  std::uint64_t drawn_ = 0;
  std::size_t refill_size_ = 1;
};

}  // namespace caliburn
