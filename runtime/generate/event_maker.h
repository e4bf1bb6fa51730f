#pragma once

#include <vector>

#include "generate/candidate.h"
#include "generate/event_store.h"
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
  void add(const Candidate& candidate, Pack weight, std::span<const Complex<Pack>> amplitudes,
           unsigned chosen, const StreamId& stream, EventStore& events);
  /// Appends those that are still waiting.
  void flush(const StreamId& stream, EventStore& events);

 private:
  /// All of an event's record but its helicities and momenta, which follows from its labels.
  struct Layout {
    std::array<EventParticle, 4> fermions;  ///< Their mothers count from the first resonance.
    std::array<EventParticle, 2> resonances;
  };

  [[nodiscard]] EventParticle fermion(int number, int flow) const;
  [[nodiscard]] EventParticle resonance(const Propagator& line, const Layout& layout) const;
  [[nodiscard]] Layout layout_of(const History& history, int flow) const;
  void fill(const LabPack& lab, int lane, const Labels& labels, Event& event) const;

  const Process& process_;
  const InitialState& initial_state_;
  VariationWeigher& variations_;
  Laboratory laboratory_;
  LabelDrawer label_drawer_;
  PerBeam<EventParticle> beams_;
  std::vector<std::array<Layout, 2>> layouts_;  ///< By history and flow.
  Candidate waiting_{};
  int count_ = 0;
  int process_number_ = 1;
};

}  // namespace caliburn
