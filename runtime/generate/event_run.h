#pragma once

#include "generate/integration.h"

namespace caliburn {

/// Draws events from the plan of a finished integration.
struct EventRun {
  Pass pass;
  double typical_weight = 0;  ///< See Run::event_weight().
  std::uint64_t blocks = 0;
  EventSummary summary;
  double weight_sum = 0;
  double excess_sum = 0;

  EventRun(const RunSettings& settings, const Integration& integration);

  void run(const RunSettings& settings, const Estimate& estimate, WorkerPool& workers,
           const EventConsumer& consumer, const ProgressObserver& observer);
};

}  // namespace caliburn
