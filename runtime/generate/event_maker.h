#pragma once

#include <vector>

#include "generate/candidate.h"
#include "generate/labels.h"
#include "generate/setup.h"
#include "generate/variation_weigher.h"
#include "montecarlo/random_numbers.h"
#include "spec/event.h"

namespace caliburn {

/// Turns points into event records.
class EventMaker {
 public:
  EventMaker(const Setup& setup, VariationWeigher& variations);

  /// Appends the first `count` lanes. An event's random numbers follow from its place in `events`.
  void make(const Candidate& candidate, int count, const StreamId& stream,
            std::vector<Event>& events);

 private:
  void fill(const LabPoint& point, const Labels& labels, Event& event) const;
  [[nodiscard]] EventParticle fermion(int number, const LabPoint& point,
                                      const Labels& labels) const;
  [[nodiscard]] EventParticle resonance(const Propagator& line,
                                        const std::array<EventParticle, 6>& fermions) const;

  const Process& process_;
  const InitialState& initial_state_;
  VariationWeigher& variations_;
  Laboratory laboratory_;
  LabelDrawer label_drawer_;
};

}  // namespace caliburn
