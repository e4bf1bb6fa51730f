#pragma once

#include <cstdint>
#include <vector>

#include "spec/histogram.h"
#include "spec/physics_settings.h"

namespace caliburn {

struct Arithmetic {
  enum class Kind { automatic, double_only, quad, digits };
  Kind kind = Kind::automatic;
  int digits = 0;  ///< For Kind::digits: 1 to most_digits.
  static constexpr int most_digits = 100;
};

struct IntegrationSettings {
  double accuracy = 1e-3;
  std::uint64_t points = 0;  ///< If not 0, exactly this many points, whatever the accuracy.
  std::uint64_t max_points = 2'000'000'000;  ///< A run for an accuracy gives up here.
  std::uint64_t warmup_points = 0;           ///< At least this many points, and
  int warmup_iterations = 0;                 ///< this many steps, go to the adaptation.
  bool quasi_random = true;                  ///< Randomised Sobol points for the estimate.
  int channel = 0;      ///< If not 0, the only channel to use, counting from 1.
  bool volume = false;  ///< Integrate 1 instead of the cross section, to check the channels.
  std::uint64_t seed = 1;
  int threads = 0;
  Arithmetic arithmetic;
};

struct EventSettings {
  std::uint64_t count = 0;
  bool weighted = false;
};

/// How points are drawn, and what is kept of them.
struct SamplingSettings {
  IntegrationSettings integration;
  EventSettings events;
  std::vector<HistogramRequest> histograms;
};

/// All that the digits of a run depend on.
struct RunSettings : PhysicsSettings, SamplingSettings {};

}  // namespace caliburn
