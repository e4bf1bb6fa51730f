#pragma once

#include <algorithm>
#include <memory>
#include <optional>

#include "base/repacker.h"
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

  /// Calls sink(candidate) for each full pack of points that pass the cuts, with their weights.
  template <class Sink>
  void sample(int channel, int count, Sink&& sink) {
    const PointSource source(stream_, channel, dimensions_, sobol_.get());
    Candidate candidate{};
    for (int first = 0; first < count; first += lanes) {
      const unsigned alive = maker_.make(sampling_->plan, channel, source, first,
                                         std::min(lanes, count - first), candidate);
      passed_.push(candidate, alive, weighing(sink));
      clock_.lap(Stage::cuts);
    }
  }

  /// Likewise for the points that are still waiting for their pack to fill.
  template <class Sink>
  void flush(Sink&& sink) {
    passed_.flush(weighing(sink));
  }

  /// Samples each channel, and adds up the weights. It calls sink(candidate, share), where the
  /// share is what a weight counts for in the block's estimate.
  template <class Sink>
  BlockSums sum_channels(const std::vector<int>& counts, Sink&& sink) {
    BlockSums sums;
    sums.by_channel.resize(counts.size());
    for (int channel = 0; channel < std::ssize(counts); ++channel) {
      if (counts[channel] == 0) continue;
      const double share = sampling_->allocation.weights[channel] / counts[channel];
      Pack sum{};
      Pack squares{};
      Pack largest{};
      const auto add = [&](const Candidate& point) {
        sums.passed += __builtin_popcount(lane_bits(point.weight > 0));
        sum += point.weight;
        squares += point.weight * point.weight;
        largest = max(largest, point.weight);
        sink(point, share);
      };
      sample(channel, counts[channel], add);
      flush(add);
      sums.points += counts[channel];
      sums.by_channel[channel] = share * sum_of_lanes(sum);
      sums.squares += sum_of_lanes(squares);
      for (int lane = 0; lane < lanes; ++lane) sums.largest = std::max(sums.largest, largest[lane]);
    }
    return sums;
  }

  /// Since start().
  [[nodiscard]] std::uint64_t rescued() const { return rescued_; }

  [[nodiscard]] const Setup& setup() const { return setup_; }
  StageClock& clock() { return clock_; }
  PointMaker& maker() { return maker_; }
  Weigher& weigher() { return weigher_; }
  // These are made when first needed.
  VariationWeigher& variations();
  EventMaker& event_maker();

 private:
  template <class Sink>
  auto weighing(Sink& sink) {
    return [this, &sink](Candidate point, int count) {
      clock_.lap(Stage::cuts);
      const Weigher::Weights weights = weigher_.weigh(point, count, arithmetic_);
      point.weight = weights.values;
      point.me2 = weights.me2;
      rescued_ += weights.rescued;
      sink(point);
      clock_.lap(Stage::accumulation);
    };
  }

  const Setup& setup_;
  StageClock clock_;
  PointMaker maker_;
  Weigher weigher_;
  std::unique_ptr<VariationWeigher> variations_;
  std::unique_ptr<EventMaker> event_maker_;
  Repacker<Candidate> passed_;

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

 private:
  const Members& members_;
  std::vector<std::unique_ptr<Worker>> workers_;
};

}  // namespace caliburn
