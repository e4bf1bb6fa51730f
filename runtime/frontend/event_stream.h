#pragma once

#include <deque>
#include <string>
#include <vector>

#include "frontend/run_report.h"
#include "generate/run.h"

namespace caliburn {

/// Integrates, and then gives the events of a run one by one, as they are asked for.
class EventStream {
 public:
  /// Throws as a run does. The settings must outlive it.
  EventStream(const Sample& sample, const Settings& settings);

  [[nodiscard]] const IntegrationResult& result() const { return report_.result; }
  [[nodiscard]] const std::vector<std::string>& warnings() const { return report_.warnings; }

  [[nodiscard]] std::uint64_t total() const { return run_.event_count(); }
  [[nodiscard]] std::uint64_t drawn() const { return drawn_; }

  /// At most total() times.
  Event next();

 private:
  void refill();

  RunReport report_;
  Run run_;
  std::deque<Event> waiting_;
  std::uint64_t drawn_ = 0;
  std::size_t refill_size_ = 1;
};

}  // namespace caliburn
