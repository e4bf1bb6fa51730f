#pragma once

#include <memory>
#include <span>

#include "spec/description.h"
#include "spec/recorded_collision.h"
#include "spec/sampling_settings.h"

namespace caliburn {

struct RunningTables;

/// They take long to make, and serve every final state and thread.
std::shared_ptr<const RunningTables> running_tables_for(const RunSettings& settings);

/// Gives events that exist already the ratios of weights that their run would have found.
class Reweigher {
 public:
  Reweigher(const Process& process, const RunSettings& settings, const RunningTables& tables);
  ~Reweigher();
  Reweigher(const Reweigher&) = delete;
  Reweigher& operator=(const Reweigher&) = delete;

  struct Task {
    RecordedCollision collision;  ///< With its fermions in the order of the process.
    /// To fill, one for each variation. They are NaN where the nominal model has no such event.
    std::span<double> ratios;
  };
  void weigh(std::span<const Task> tasks);

 private:
  class Packs;
  std::unique_ptr<Packs> packs_;
};

}  // namespace caliburn
