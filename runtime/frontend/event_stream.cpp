#include "frontend/event_stream.h"

#include <algorithm>
#include <stdexcept>

#include "base/messages.h"
#include "frontend/assessment.h"

namespace caliburn {
namespace {

/// Each pause discards the blocks that other threads have begun, so pauses become rare.
constexpr std::size_t largest_refill = 32768;

struct Pause {};

}  // namespace

EventStream::EventStream(const Sample& sample, const Settings& settings)
    : report_(checked_report(sample, settings)), run_(sample, settings) {
  leave_out_empty_members(run_, report_);
  if (!run_.integrate({}).reached_accuracy) {
    throw std::runtime_error(formatted(
        "the integration cannot reach its accuracy of {:g} within integration.max_points = {}; "
        "raise one of the two",
        settings.integration.accuracy, settings.integration.max_points));
  }
  assess_integration(run_, report_);
}

Event EventStream::next() {
  if (waiting_.empty()) refill();
  Event event = std::move(waiting_.front());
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
