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

/// The tables of the running couplings, which all members of a sample share. Each is null in a
/// scheme that does not run.
struct RunningTables {
  explicit RunningTables(const RunSettings& settings);

  std::shared_ptr<const Running<Pack>> nominal;
  std::vector<std::shared_ptr<const Running<Pack>>> variations;
};

/// What a run derives from its settings once, for one final state. All threads share it.
struct Setup {
  Setup(const Process& process, RunSettings settings, const RunningTables* shared = nullptr);

  /// Equal weights for the channels that the settings need, and grids that know only the ISR.
  [[nodiscard]] Plan initial_plan() const;
  [[nodiscard]] int distinct_channels() const {
    return static_cast<int>(process.channel_steps.size());
  }
  /// About the operations of one me2 with sampled spins, as a measure of its time.
  [[nodiscard]] double flops() const {
    const ProcessDescription& counts = process.description;
    const int summed = settings.model.higgs ? counts.flops_with_higgs : counts.flops_without_higgs;
    return summed / (1.0 + count_of(process.sampled_legs));
  }

  const Process& process;
  RunSettings settings;
  PhaseSpace phase_space;
  InitialState initial_state;
  Laboratory laboratory;
  Selection selection;
  HistogramFiller histogram_filler;
  RunningTables running;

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
