#pragma once

#include "amplitude/hard_process.h"
#include "collision/densities.h"
#include "generate/candidate.h"
#include "generate/setup.h"
#include "generate/stage_clock.h"

namespace caliburn {

/// Couplings -> me2 -> densities -> weight, for a batch of points.
class Weigher {
 public:
  Weigher(const Setup& setup, StageClock& clock);

  void set_plan(const Plan& plan, std::span<const double> channel_weights) {
    densities_.set_plan(plan, channel_weights);
  }

  /// Sets the weight and me2 of the first `count` points, and a weight of 0 in the lanes after
  /// them. Returns how many needed more digits. Throws if a weight is not finite.
  int weigh(std::span<Candidate> batch, int count, const Arithmetic& arithmetic);

  /// Of the last batch.
  [[nodiscard]] const DensitySum& densities() const { return densities_; }
  /// By flow, and then by the states of Spins::sampled.
  [[nodiscard]] std::span<const Complex<Pack>> amplitudes(std::size_t pack) const {
    const std::size_t size = amplitudes_.size() / packs_in_a_batch;
    return std::span(amplitudes_).subspan(pack * size, size);
  }
  /// Of its last pack.
  const Kinematics<Pack>& kinematics() { return hard_.matrix_element().kinematics(); }

 private:
  /// All of the weight but the density. Returns how many points needed more digits.
  int set_integrand(Candidate& candidate, int pack, Mask wanted, const Arithmetic& arithmetic);
  void keep_amplitudes(int pack);

  const Setup& setup_;
  StageClock& clock_;
  HardProcess hard_;
  DensitySum densities_;
  std::vector<Complex<Pack>> amplitudes_;
};

}  // namespace caliburn
