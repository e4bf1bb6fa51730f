#pragma once

#include <cstdint>
#include <string>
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

/// What the accuracy or the number of points refers to, in a sample.
enum class AccuracyOf { each, sum };

struct IntegrationSettings {
  double accuracy = 1e-3;
  AccuracyOf accuracy_of = AccuracyOf::each;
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
  double luminosity = 0;  ///< In 1/fb, in place of a count.
  bool weighted = false;
  double excess = 1e-3;  ///< The share of the cross section that may lie above the maximum weight.

  [[nodiscard]] bool are_wanted() const { return count > 0 || luminosity > 0; }
  [[nodiscard]] double count_for(double sigma_pb) const {
    return luminosity > 0 ? 1000 * luminosity * sigma_pb : static_cast<double>(count);
  }
};

/// Other physics, for which the same points and events get a weight too.
struct Variation {
  std::string name;
  std::vector<std::string> changes;  ///< "key=value" for each key that differs from the nominal.
  PhysicsSettings physics;
};

/// How points are drawn, and what is kept of them.
struct SamplingSettings {
  IntegrationSettings integration;
  EventSettings events;
  std::vector<HistogramRequest> histograms;
  std::vector<Variation> variations;
};

/// All that the digits of a run depend on.
struct RunSettings : PhysicsSettings, SamplingSettings {};

}  // namespace caliburn
