#pragma once

#include <deque>
#include <mutex>
#include <optional>

#include "generate/setup.h"

namespace caliburn {

/// The final states of a run. Each is set up when some thread first needs it.
class Members {
 public:
  Members(const Sample& sample, RunSettings settings);

  [[nodiscard]] int size() const { return static_cast<int>(entries_.size()); }
  [[nodiscard]] const RunSettings& settings() const { return settings_; }
  [[nodiscard]] const SampleEntry& entry(int member) const { return entries_[member]; }
  [[nodiscard]] const Setup& setup(int member) const;

 private:
  struct Slot {
    std::mutex mutex;
    std::optional<Setup> setup;
  };

  RunSettings settings_;
  std::vector<SampleEntry> entries_;
  RunningTables running_;
  mutable std::deque<Slot> slots_;
};

}  // namespace caliburn
