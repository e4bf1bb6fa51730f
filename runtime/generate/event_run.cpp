#include "generate/event_run.h"

#include <algorithm>
#include <cmath>
#include <stdexcept>

namespace caliburn {
namespace {

/// The share of the cross section that may lie above the unweighting ceiling.
constexpr double tolerated_excess = 1e-3;

}  // namespace

EventRun::EventRun(const RunSettings& settings, const Integration& integration) {
  const Estimate& estimate = integration.estimate;
  if (estimate.passed == 0) {
    throw std::runtime_error(
        "no point of the integration passed the cuts, so no events can be "
        "drawn; ask for more integration.points");
  }
  pass.purpose = Pass::Purpose::events;
  pass.number = integration.pass.number + 1;
  pass.plan = integration.pass.plan;
  pass.allocation = integration.pass.allocation;
  if (settings.events.weighted) {
    pass.event_scale = static_cast<double>(estimate.passed) / static_cast<double>(estimate.points);
    typical_weight = pass.event_scale * estimate.largest;
  } else {
    const WeightSpectrum::Ceiling ceiling = integration.spectrum.ceiling(tolerated_excess);
    pass.ceiling = ceiling.weight;
    pass.event_scale = estimate.value() * (1 - ceiling.excess_share);
    typical_weight = pass.event_scale;
  }
}

void EventRun::run(const RunSettings& settings, const Estimate& estimate, WorkerPool& workers,
                   const EventConsumer& consumer, const ProgressObserver& observer) {
  const std::uint64_t wanted = settings.events.count;
  if (summary.count == wanted) return;
  workers.run(pass, blocks, UINT64_MAX, [&](const BlockResult& block) {
    const std::size_t taken = std::min<std::uint64_t>(block.events.size(), wanted - summary.count);
    const auto events = std::span(block.events).first(taken);
    consumer(events);
    ++blocks;
    summary.count += taken;
    summary.trials +=
        block.events.empty() ? block.sums.points : block.sums.points * taken / block.events.size();
    for (const Event& event : events) {
      const double excess = pass.ceiling > 0 ? event.weight - pass.event_scale : 0;
      summary.overweight_count += excess > 0 ? 1 : 0;
      excess_sum += excess;
      weight_sum += event.weight;
    }
    summary.overweight_share = weight_sum > 0 ? excess_sum / weight_sum : 0;
    observer({Progress::Stage::events, summary.count, wanted, estimate.value(), estimate.error()});
    return summary.count < wanted;
  });
}

}  // namespace caliburn
