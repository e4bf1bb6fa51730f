#pragma once

#include <optional>

#include "base/repacker.h"
#include "generate/block.h"
#include "generate/event_maker.h"
#include "generate/point_maker.h"
#include "generate/weigher.h"
#include "montecarlo/adaptation_filler.h"

namespace caliburn {

/// One thread's pipeline, from random numbers to the sums and events of a block.
class Worker {
 public:
  explicit Worker(const Setup& setup);

  /// `room` lends its memory to the block's events.
  BlockResult run(const Pass& pass, std::uint64_t block, std::vector<Event> room = {});

  StageClock& clock() { return clock_; }

 private:
  struct ChannelSums {
    Pack sum;
    Pack squares;
    Pack largest;
  };

  void run_channel(int channel, int count);
  void accumulate(const Candidate& candidate, int count, double point_share);
  void fill_histograms(const Candidate& candidate, Pack weights);
  void fill_spectrum(Pack weights);
  void keep_events(Candidate candidate, Pack weights);
  void make_events(const Candidate& candidate, int count);

  const Setup& setup_;
  StageClock clock_;
  PointMaker maker_;
  Weigher weigher_;
  EventMaker event_maker_;
  Repacker<Candidate> passed_;
  Repacker<Candidate> kept_;

  // The block at hand.
  const Pass* pass_ = nullptr;
  StreamId stream_{};
  std::optional<ScrambledSobol> sobol_;
  BlockResult result_;
  ChannelSums channel_sums_{};
  std::optional<AdaptationFiller> goal_;
  std::vector<WeightSpectrum::Bin> spectrum_;
};

}  // namespace caliburn
