#pragma once

#include "collision/sampler.h"
#include "generate/candidate.h"
#include "generate/setup.h"
#include "generate/stage_clock.h"
#include "montecarlo/point_source.h"

namespace caliburn {

/// Random numbers -> ISR -> phase space -> cuts.
class PointMaker {
 public:
  PointMaker(const Setup& setup, StageClock& clock);

  /// The uniform numbers that one point takes.
  [[nodiscard]] int dimensions(bool for_events) const;

  /// Fills `candidate` with the source's points from `first` on. Returns a bit for each of the
  /// first `count` lanes that passes the cuts.
  unsigned make(const Plan& plan, int channel, const PointSource& source, int first, int count,
                Candidate& candidate);

  /// The lanes among the first `count` of the last pack that lie in phase space, whatever the cuts.
  [[nodiscard]] unsigned valid(int count) const {
    return lane_bits(sampler_.valid()) & ((1U << count) - 1);
  }

 private:
  unsigned apply_cuts(const Candidate& candidate, unsigned alive);

  const Setup& setup_;
  StageClock& clock_;
  Sampler sampler_;
  std::array<Pack, PointSource::most_dimensions> numbers_{};
  LabPack lab_{};
};

}  // namespace caliburn
