#pragma once

#include <functional>
#include <memory>

#include "generate/event_maker.h"
#include "generate/members.h"
#include "generate/passes.h"
#include "generate/point_maker.h"
#include "generate/variation_weigher.h"
#include "generate/weigher.h"

namespace caliburn {

/// One thread's pipeline for one member, from random numbers to weighted points.
class Worker {
 public:
  explicit Worker(const Setup& setup)
      : setup_(setup), maker_(setup, clock_), weigher_(setup, clock_) {}

  /// Starts a block of points.
  void start(const Sampling& sampling, const StreamId& stream, const Arithmetic& arithmetic,
             bool for_events);

  /// Takes each batch of points that pass the cuts, with their weights.
  using Sink = std::function<void(std::span<const Candidate>)>;

  /// Samples so many points of each channel.
  void sample(std::span<const int> counts, const Sink& sink);
  /// The same, and adds up the weights.
  BlockSums sum_channels(std::span<const int> counts, const Sink& sink);

  /// Since start().
  [[nodiscard]] std::uint64_t rescued() const { return rescued_; }

  [[nodiscard]] const Setup& setup() const { return setup_; }
  StageClock& clock() { return clock_; }
  Weigher& weigher() { return weigher_; }
  // These are made when first needed.
  VariationWeigher& variations();
  EventMaker& event_maker();

 private:
  const Setup& setup_;
  StageClock clock_;
  PointMaker maker_;
  Weigher weigher_;
  std::unique_ptr<VariationWeigher> variations_;
  std::unique_ptr<EventMaker> event_maker_;
  std::array<Candidate, packs_in_a_batch> batch_{};

  // The block at hand.
  const Sampling* sampling_ = nullptr;
  StreamId stream_{};
  Arithmetic arithmetic_;
  int dimensions_ = 0;
  std::unique_ptr<ScrambledSobol> sobol_;
  std::uint64_t rescued_ = 0;
};

/// One thread's workers, each made when it is first needed.
class Workers {
 public:
  explicit Workers(const Members& members) : members_(members), workers_(members.size()) {}

  [[nodiscard]] const Members& members() const { return members_; }
  Worker& of(int member);
  /// The same, and frees the others.
  Worker& only(int member);

  EventStore events;

 private:
  const Members& members_;
  std::vector<std::unique_ptr<Worker>> workers_;
};

}  // namespace caliburn
