#include "frontend/event_stream.h"

#include <algorithm>
#include <stdexcept>

#include "base/messages.h"
#include "input/checks.h"
#include "input/result_warnings.h"

namespace caliburn {
namespace {

/// Each pause discards the blocks that other threads have begun, so pauses become rare.
constexpr std::size_t largest_refill = 32768;

struct Pause {};

}  // namespace

EventStream::EventStream(const Process& process, const RunSettings& settings)
    : warnings_(check_integration(description_of(process), settings)),
      run_(process, settings),
      result_(run_.integrate({})) {
  if (!result_.reached_accuracy) {
    throw std::runtime_error(formatted(
        "the integration cannot reach its accuracy of {:g} within integration.max_points = {}; "
        "raise one of the two",
        settings.integration.accuracy, settings.integration.max_points));
  }
  std::ranges::copy(bias_warnings(run_.biases(), settings.model), std::back_inserter(warnings_));
  std::ranges::copy(result_warnings(result_), std::back_inserter(warnings_));
}

Event EventStream::next() {
  if (waiting_.empty()) refill();
  const Event event = waiting_.front();
  waiting_.pop_front();
  ++drawn_;
  return event;
}

void EventStream::refill() {
  const auto keep = [this](std::span<const Event> events) {
    waiting_.insert(waiting_.end(), events.begin(), events.end());
  };
  const auto pause_when_full = [this](const Progress& /*unused*/) {
    if (waiting_.size() >= refill_size_) throw Pause();
  };
  try {
    run_.generate(keep, pause_when_full);
  } catch (const Pause&) {
    refill_size_ = std::min(2 * waiting_.size(), largest_refill);
  }
}

}  // namespace caliburn
