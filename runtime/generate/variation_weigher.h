#pragma once

#include <deque>
#include <optional>

#include "amplitude/hard_process.h"
#include "generate/candidate.h"
#include "generate/setup.h"
#include "spec/parameter_scans.h"

namespace caliburn {

/// Weighs points again, for each variation of the run.
class VariationWeigher {
 public:
  explicit VariationWeigher(const Setup& setup);

  /// Each variation's weight over the nominal one, and 0 where that is 0. Sampled spins serve for
  /// sums over many points. An event needs them summed, and gets NaN if its nominal me2 is 0.
  std::span<const Pack> ratios(const Candidate& candidate, Spins spins);

 private:
  /// Each part is there only if it differs from the nominal one.
  struct Varied {
    std::optional<HardProcess> hard;
    std::optional<InitialState> initial_state;
    bool is_in_a_scan = false;
  };
  struct Pole {
    Legs legs;
    double mass2;
    double mass_times_width;
  };
  struct Scan : ParameterScan {
    std::vector<std::vector<Pole>> poles;  ///< For each step, those that move along the scan.
  };

  void add_scan(const ParameterScan& found);
  Pack uncorrected_square(HardProcess& hard, const Candidate& candidate) const;
  void interpolate(const Scan& scan, const Candidate& candidate, Mask is_open, Pack nominal);

  const Setup& setup_;
  HardProcess nominal_;
  Spins spins_ = Spins::summed;
  std::deque<Varied> varied_;
  std::vector<Scan> scans_;
  std::vector<Pack> ratios_;
  std::vector<Pack> denominators_;
  std::vector<Pack> numerators_;
};

}  // namespace caliburn
