#pragma once

#include "engine/integration.h"

namespace caliburn {

/// Draws events from the plan of a finished integration.
struct EventRun {
  Pass pass;
  double typical_weight = 0;  ///< See Generator::event_weight().
  std::uint64_t blocks = 0;
  EventSummary summary;
  double weight_sum = 0;
  double excess_sum = 0;

  EventRun(const Settings& settings, const Integration& integration);

  void run(const Settings& settings, const Estimate& estimate, Crew& crew,
           const EventConsumer& consumer, const ProgressObserver& observer);
};

}  // namespace caliburn
