#pragma once

#include <array>
#include <cstdint>
#include <string>
#include <vector>

#include "spec/histogram.h"
#include "spec/physics_settings.h"

namespace caliburn {

struct Progress {
  enum class Stage { warmup, integration, events };
  Stage stage;
  std::uint64_t done;      ///< Points or events of this stage so far.
  std::uint64_t expected;  ///< The present guess of the stage's total.
  double sigma_pb;
  double error_pb;
};

struct VariationResult {
  std::string name;
  double sigma_pb = 0;
  double error_pb = 0;
  double shift_error_pb = 0;  ///< The error of its difference from the nominal result.
  /// The nominal cross section with each point's ratio of weights squared.
  double second_moment_pb = 0;
  std::vector<Histogram> histograms;

  /// The share of nominal events that unweighted ones of this variation would be worth.
  [[nodiscard]] double effective_share(double nominal_pb) const {
    return second_moment_pb > 0 ? sigma_pb * sigma_pb / (nominal_pb * second_moment_pb) : 0;
  }
};

struct IntegrationResult {
  double sigma_pb = 0;
  double error_pb = 0;
  std::uint64_t points = 0;  ///< In the estimate.
  std::uint64_t warmup_points = 0;
  std::uint64_t passed_points = 0;      ///< With a non-zero weight.
  std::uint64_t rescued_points = 0;     ///< Redone in quadruple precision.
  bool reached_accuracy = true;         ///< False if max_points is, or would be, too few.
  double deviation_per_point = 0;       ///< The standard deviation of one weight over the mean.
  double largest_weight_share = 0;      ///< The share of the variance that one point carries.
  std::vector<double> channel_weights;  ///< One for each channel of the description.
  /// For each adaptation step, Kleiss and Pittau's spread max |W_i - W_j| over the mean square.
  std::vector<double> channel_spreads;
  std::vector<Histogram> histograms;
  std::vector<VariationResult> variations;
};

/// The shares of a cross section that are due to inputs known to be off; negative if it lacks them.
struct Biases {
  Widths widths;           ///< Against widths that fit the decays.
  double fixed_alpha = 0;  ///< Against a photon's alpha at its own virtuality.
  double photon_pt = 0;    ///< Against cuts that do not see a photon's excessive pt.
};

struct EventSummary {
  std::uint64_t count = 0;
  std::uint64_t trials = 0;
  std::uint64_t overweight_count = 0;
  double overweight_share = 0;  ///< Of the cross section, carried by weight above the maximum.
};

/// What a run has found for one of its final states.
struct MemberResult {
  IntegrationResult integration;
  EventSummary events;
  std::string why_empty;   ///< If it counts as zero.
  double cpu_seconds = 0;  ///< Of its warm-up and integration.
  double wall_seconds = 0;
};

/// Where a run has got to, as bytes. A part is empty until that stage has begun.
struct RunState {
  std::string integration;
  std::string events;
};

/// What rank 0 exchanged with the other ranks.
struct Traffic {
  std::uint64_t passes = 0;
  std::uint64_t broadcast_bytes = 0;
  std::uint64_t blocks = 0;   ///< Received, with
  std::uint64_t bytes = 0;    ///< this many bytes.
  double work_seconds = 0;    ///< The CPU time of making them,
  double serial_seconds = 0;  ///< and that of rank 0 for unpacking and using them.
};
/// For the warm-up, the integration and the events.
using TrafficByStage = std::array<Traffic, 3>;

struct StageTime {
  std::string name;  ///< isr, sampling, cuts, kinematics, densities, couplings, me2, accumulation
  double ns;
};

/// Times per point, on one core.
struct Benchmark {
  std::vector<StageTime> stages;
  double me2_ns = 0;    ///< From momenta to me2: kinematics, couplings and amplitudes.
  double event_ns = 0;  ///< A whole weighted event.
  double deviation_per_point = 0;
  double peak_gflops = 0;  ///< The core's measured double-precision peak.
};

}  // namespace caliburn
