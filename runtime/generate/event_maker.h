#pragma once

#include "generate/label_weights.h"
#include "spec/event.h"

namespace caliburn {

/// Turns points into event records.
class EventMaker {
 public:
  EventMaker(const Process& process, const Laboratory& laboratory,
             MatrixElement<Pack>& matrix_element);

  void prepare(const Momenta<Pack>& momenta, const Radiation& radiation);

  /// Fills all but the weight, for one lane of the prepared pack.
  void make(int lane, const std::array<std::uint32_t, 4>& random_words, Event& event) const;

 private:
  [[nodiscard]] EventParticle fermion(int number, const LabPoint& point,
                                      const Labels& labels) const;
  [[nodiscard]] EventParticle resonance(const Propagator& line,
                                        const std::array<EventParticle, 6>& fermions) const;

  const Process& process_;
  const Laboratory& laboratory_;
  LabelWeights label_weights_;
  LabPack lab_{};
};

}  // namespace caliburn
