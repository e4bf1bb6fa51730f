#pragma once

#include <array>
#include <vector>

#include "amplitude/matrix_element.h"
#include "analysis/laboratory.h"

namespace caliburn {

/// What an event is labelled with besides its momenta.
struct Labels {
  int flow;
  int history;
  std::array<int, 6> helicities;  ///< Twice the helicity.
};

/// The odds of each colour flow, helicity state and resonance history, for a pack of points.
/// Helicities follow the full squared amplitudes. Flows and histories follow the squares of their
/// own diagrams, since the interference between them belongs to neither.
class LabelWeights {
 public:
  LabelWeights(const Process& process, const Laboratory& laboratory,
               MatrixElement<Pack>& matrix_element);

  void evaluate(const Momenta<Pack>& momenta, const LightCone<Pack>& observer);
  [[nodiscard]] Labels draw(int lane, const std::array<std::uint32_t, 4>& random_words) const;

 private:
  using ByFlow = std::array<Pack, 2>;

  [[nodiscard]] ByFlow squares_of(const Amplitudes<Pack>& amplitudes) const;
  void weigh_helicities(const Momenta<Pack>& momenta, const LightCone<Pack>& observer);
  void weigh_histories();

  const Process& process_;
  const Laboratory& laboratory_;
  MatrixElement<Pack>& matrix_element_;
  ByFlow flow_weights_{};
  std::array<Pack, all_states.count()> state_weights_{};
  std::vector<ByFlow> history_weights_;
  std::vector<Amplitudes<Pack>> history_amplitudes_;
  std::vector<std::vector<int>> contained_;  ///< The smaller histories within each.
  std::vector<int> possible_;                ///< The histories that the settings leave diagrams.
};

}  // namespace caliburn
