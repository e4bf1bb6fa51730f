#include "generate/event_run.h"

#include <algorithm>
#include <cmath>
#include <stdexcept>

#include "base/messages.h"

namespace caliburn {
namespace {

/// A block should take some milliseconds, so that a signal is soon heard,
constexpr double points_in_a_block = 16384;
/// and its events a few megabytes.
constexpr double most_events_in_a_block = 4096;

}  // namespace

void EventTally::add(const EventTally& more) {
  summary.count += more.summary.count;
  summary.trials += more.summary.trials;
  summary.overweight_count += more.summary.overweight_count;
  weight_sum += more.weight_sum;
  excess_sum += more.excess_sum;
  summary.overweight_share = weight_sum > 0 ? excess_sum / weight_sum : 0;
}

EventRun::EventRun(const EventSettings& settings, int members,
                   std::span<Integration* const> integrations)
    : tallies(members) {
  // A member gets points in proportion to its ceiling, so that all accepted ones count alike.
  // Weighted events have no ceiling, and go by the cross section.
  double sigma_pb = 0;
  double all_shares = 0;
  double accepted = 0;
  for (const Integration* integration : integrations) {
    const Estimate& estimate = integration->estimate;
    if (estimate.passed == 0) continue;
    EventSource& source = pass.sources.emplace_back(EventSource{integration->pass.sampling});
    ++source.sampling.pass_number;
    if (settings.weighted) {
      source.share = estimate.value();
      accepted += source.share * static_cast<double>(estimate.passed) /
                  static_cast<double>(estimate.points);
      typical_weight = std::max(typical_weight, estimate.largest / source.share);
    } else {
      const WeightSpectrum::Ceiling ceiling =
          integration->spectrum.ceiling(settings.excess, source.sampling.plan.is_older);
      source.share = source.ceiling = ceiling.weight;
      accepted += estimate.value() * (1 - ceiling.excess_share);
    }
    sigma_pb += estimate.value();
    all_shares += source.share;
  }
  if (pass.sources.empty()) {
    throw std::runtime_error(
        "no point of the integration passed the cuts, so no events can be "
        "drawn; ask for more integration.points");
  }
  typical_weight = settings.weighted ? typical_weight * accepted : accepted;
  for (EventSource& source : pass.sources) {
    source.scale = settings.weighted ? accepted / source.share : accepted;
    source.share /= all_shares;
  }
  pass.efficiency = accepted / all_shares;
  pass.block_size = static_cast<std::uint64_t>(
      std::clamp(points_in_a_block * pass.efficiency, 1.0, most_events_in_a_block));
  const double expected = std::max(1.0, std::round(settings.count_for(sigma_pb)));
  if (settings.count == 0 && expected > 0x1p63) {
    refuse("events.luminosity: it makes {:.3g} events, more than the limit of 2^63", expected);
  }
  pass.total = settings.count > 0 ? settings.count : static_cast<std::uint64_t>(expected);
}

EventSummary EventRun::summary() const {
  EventTally sum;
  for (const EventTally& tally : tallies) sum.add(tally);
  return sum.summary;
}

void EventRun::run(WorkerPool& workers, const std::function<void(const EventBlock&)>& consume) {
  pass.first_block = blocks;
  pass.first_event = summary().count;
  if (pass.first_event >= pass.total) return;
  const std::uint64_t left = (pass.total - pass.first_event - 1) / pass.block_size + 1;
  workers.run(pass, blocks, blocks + left, [&](const EventBlock& block) {
    ++blocks;
    for (std::size_t member = 0; member < tallies.size(); ++member) {
      tallies[member].add(block.tallies[member]);
    }
    consume(block);
    return true;
  });
}

}  // namespace caliburn
