#pragma once

#include "engine/candidate.h"
#include "engine/setup.h"
#include "engine/stage_clock.h"
#include "integrator/point_source.h"
#include "phase_space/sampler.h"

namespace caliburn {

/// Random numbers -> ISR -> phase space -> cuts.
class PointMaker {
 public:
  PointMaker(const Setup& setup, StageClock& clock);

  /// The uniform numbers that one point takes.
  [[nodiscard]] int dimensions(bool with_lottery) const;

  /// Fills `candidate` with the source's points from `first` on. Returns a bit for each of the
  /// first `count` lanes that passes the cuts.
  unsigned make(const Plan& plan, int channel, const PointSource& source, int first, int count,
                Candidate& candidate);

 private:
  unsigned apply_cuts(const Candidate& candidate, unsigned alive);

  const Setup& setup_;
  StageClock& clock_;
  Sampler sampler_;
  std::array<Pack, PointSource::most_dimensions> numbers_{};
  LabPack lab_{};
};

}  // namespace caliburn
