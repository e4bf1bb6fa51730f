#pragma once

#include <functional>
#include <span>

#include "generate/integration.h"

namespace caliburn {

/// Draws the events of all members together, from the plans of their finished integrations.
struct EventRun {
  EventPass pass;
  double typical_weight = 0;  ///< See Run::event_weight().
  std::uint64_t blocks = 0;
  std::vector<EventTally> tallies;  ///< By member.

  EventRun(const EventSettings& settings, int members, std::span<Integration* const> integrations);

  /// Goes on from where it was. `consume` may take the state, or throw.
  void run(WorkerPool& workers, const std::function<void(const EventBlock&)>& consume);

  [[nodiscard]] EventSummary summary() const;
};

}  // namespace caliburn
