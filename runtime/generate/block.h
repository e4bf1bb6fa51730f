#pragma once

// A block is the unit of work: a few thousand points, which depend on their stream alone.

#include <vector>

#include "analysis/histogram_sums.h"
#include "montecarlo/adaptation.h"
#include "montecarlo/estimate.h"
#include "montecarlo/weight_spectrum.h"
#include "spec/event.h"

namespace caliburn {

/// What a run of blocks has in common.
struct Pass {
  enum class Purpose { warmup, estimate, events };
  Purpose purpose = Purpose::warmup;
  std::uint32_t number = 0;
  Plan plan;
  Allocation allocation;
  std::uint64_t longer_blocks = 0;  ///< This many first blocks have one point more.
  AdaptationGoal goal;              ///< For a warm-up.
  double ceiling = 0;               ///< Unweight events against this weight; 0 keeps them all.
  double event_scale = 0;           ///< An event's weight over its point's, or over the ceiling.
};

struct BlockResult {
  BlockSums sums;
  std::uint64_t rescued = 0;
  AdaptationSums adaptation;
  HistogramSums histograms;
  WeightSpectrum spectrum;
  std::vector<Event> events;  ///< In random order.
};

}  // namespace caliburn
