#include "generate/worker.h"

namespace caliburn {

void Worker::start(const Sampling& sampling, const StreamId& stream, const Arithmetic& arithmetic,
                   bool for_events) {
  sampling_ = &sampling;
  stream_ = stream;
  arithmetic_ = arithmetic;
  dimensions_ = maker_.dimensions(for_events);
  rescued_ = 0;
  passed_ = {};
  weigher_.set_plan(sampling.plan, sampling.allocation.weights);
  // Events must be independent of each other, which Sobol points are not.
  const bool is_quasi_random = setup_.settings.integration.quasi_random && !for_events;
  sobol_ = is_quasi_random ? std::make_unique<ScrambledSobol>(stream, dimensions_) : nullptr;
}

VariationWeigher& Worker::variations() {
  if (!variations_) variations_ = std::make_unique<VariationWeigher>(setup_);
  return *variations_;
}

EventMaker& Worker::event_maker() {
  if (!event_maker_) event_maker_ = std::make_unique<EventMaker>(setup_, variations());
  return *event_maker_;
}

Worker& Workers::of(int member) {
  if (!workers_[member]) workers_[member] = std::make_unique<Worker>(members_.setup(member));
  return *workers_[member];
}

Worker& Workers::only(int member) {
  for (int other = 0; other < members_.size(); ++other) {
    if (other != member) workers_[other].reset();
  }
  return of(member);
}

}  // namespace caliburn
