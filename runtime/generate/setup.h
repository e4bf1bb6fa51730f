#pragma once

#include <memory>
#include <vector>

#include "amplitude/process.h"
#include "amplitude/running.h"
#include "analysis/histogram_sums.h"
#include "analysis/selection.h"
#include "collision/initial_state.h"
#include "collision/phase_space.h"
#include "montecarlo/plan.h"
#include "spec/sampling_settings.h"

namespace caliburn {

/// What a run derives from its settings once. All threads share it.
struct Setup {
  Setup(const Process& process, RunSettings settings);

  /// Equal weights for the channels that the settings need, and grids that know only the ISR.
  [[nodiscard]] Plan initial_plan() const;
  [[nodiscard]] int distinct_channels() const { return static_cast<int>(process.samplers.size()); }
  [[nodiscard]] int threads() const;

  const Process& process;
  RunSettings settings;
  PhaseSpace phase_space;
  InitialState initial_state;
  Laboratory laboratory;
  Selection selection;
  HistogramFiller histogram_filler;
  std::unique_ptr<Running<Pack>> running;

  std::vector<std::size_t> channels;  ///< The positions of those that the settings need.

  /// A light fermion that can decay to these legs; its pole is two-fermion production.
  struct Pole {
    Legs legs;
    double mass2;
  };
  std::vector<Pole> excluded_poles;
  double symmetry_factor = 1;
};

}  // namespace caliburn
