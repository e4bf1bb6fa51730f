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

  void set_process_number(int number) { process_number_ = number; }

  /// Takes the chosen lanes of a pack that has just been weighed, and appends their events whenever
  /// it has a pack of them. An event's random numbers follow from its place in `events`.
  void add(const Candidate& candidate, Pack weight, std::span<const Complex<Pack>> amplitudes, unsigned chosen,
           const StreamId& stream, std::vector<Event>& events);
  /// Appends those that are still waiting.
  void flush(const StreamId& stream, std::vector<Event>& events);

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
  Candidate waiting_{};
  int count_ = 0;
  int process_number_ = 1;
};

}  // namespace caliburn
