#pragma once

#include <memory>
#include <vector>

#include "analysis/laboratory.h"
#include "integrator/plan.h"
#include "isr/initial_state.h"
#include "model/running.h"
#include "phase_space/landscape.h"
#include "process/process.h"

namespace caliburn {

/// What a run derives from its settings once. All threads share it.
struct Setup {
  Setup(const Process& process, Settings settings);

  /// Equal weights for the channels that the settings need, and grids that know only the ISR.
  [[nodiscard]] Plan initial_plan() const;
  [[nodiscard]] int distinct_channels() const { return static_cast<int>(process.samplers.size()); }
  [[nodiscard]] int threads() const;

  const Process& process;
  Settings settings;
  Landscape landscape;
  InitialState initial_state;
  Laboratory laboratory;
  std::unique_ptr<Running<Pack>> running;

  /// A light fermion that can decay to these legs; its pole is two-fermion production.
  struct Pole {
    Legs legs;
    double mass2;
  };
  std::vector<Pole> excluded_poles;
  double symmetry_factor = 1;
};

}  // namespace caliburn
