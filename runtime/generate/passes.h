#pragma once

#include <vector>

#include "analysis/histogram_sums.h"
#include "base/shared_file.h"
#include "montecarlo/adaptation.h"
#include "montecarlo/estimate.h"
#include "montecarlo/weight_spectrum.h"
#include "spec/event.h"
#include "spec/results.h"

namespace caliburn {

// A run is made of passes, and a pass of blocks. A block is the unit of work: a few thousand points
// that depend on nothing but the pass and the block's number.

class Workers;

/// How the points of one member are drawn.
struct Sampling {
  int member = 0;
  std::uint32_t pass_number = 0;
  Plan plan;
  Allocation allocation;
};

struct WarmupBlock {
  BlockSums sums;
  AdaptationSums adaptation;
};

struct WarmupPass {
  using Block = WarmupBlock;
  static constexpr Progress::Stage stage = Progress::Stage::warmup;

  Sampling sampling;
  AdaptationGoal goal;
};

struct VariationSums {
  double sum = 0;
  double second_moment = 0;
  HistogramSums histograms;
};

struct EstimateBlock {
  BlockSums sums;
  std::uint64_t rescued = 0;
  HistogramSums histograms;
  WeightSpectrum spectrum;
  std::vector<VariationSums> variations;
};

struct EstimatePass {
  using Block = EstimateBlock;
  static constexpr Progress::Stage stage = Progress::Stage::integration;

  Sampling sampling;
  std::uint64_t longer_blocks = 0;  ///< This many first blocks have one point more.
};

/// A member's part in the events.
struct EventSource {
  Sampling sampling;
  double share = 0;    ///< Of the points.
  double ceiling = 0;  ///< Events are unweighted against this weight; 0 keeps them all.
  double scale = 0;    ///< An event's weight over its point's, or over the ceiling.
};

struct EventTally {
  EventSummary summary;
  double weight_sum = 0;
  double excess_sum = 0;

  void add(const EventTally& more);
};

struct EventBlock {
  std::vector<Event> events;  ///< In random order.
  std::string bytes;          ///< In their place, if the pass has an encoder.
  std::uint64_t between = 0;  ///< If not 0, `bytes` holds only the two ends around so many more.
  std::vector<EventTally> tallies;  ///< By member.
};

/// Every block but the last has the same number of events, so it knows their places in the file.
struct EventPass {
  using Block = EventBlock;
  static constexpr Progress::Stage stage = Progress::Stage::events;

  std::vector<EventSource> sources;
  double efficiency = 0;  ///< The expected events for each point.
  std::uint64_t block_size = 0;
  std::uint64_t first_block = 0;
  std::uint64_t first_event = 0;  ///< That of first_block, from 0.
  std::uint64_t total = 0;
  std::string recipe;
  FileAddress shared_file;
  EventEncoder encoder;
};

// The three sinks of weighted points. `block` may hold an earlier one, whose memory it reuses.
void make_block(const WarmupPass& pass, std::uint64_t number, Workers& workers, WarmupBlock& block);
void make_block(const EstimatePass& pass, std::uint64_t number, Workers& workers,
                EstimateBlock& block);
void make_block(const EventPass& pass, std::uint64_t number, Workers& workers, EventBlock& block);

}  // namespace caliburn
