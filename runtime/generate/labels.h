#pragma once

#include <array>
#include <vector>

#include "amplitude/matrix_element.h"
#include "generate/helicity_basis.h"

namespace caliburn {

/// What an event is labelled with besides its momenta.
struct Labels {
  int flow;
  int history;
  std::array<int, 6> helicities;  ///< Twice the helicity.
};

/// Draws the helicities from the full squared amplitudes, then the colour flow given those, and
/// then the resonance history given both. Flows and histories follow the squares of their own
/// diagrams, since the interference between them belongs to neither.
class LabelDrawer {
 public:
  LabelDrawer(const Process& process, const PhysicsSettings& settings,
              const Running<Pack>* running);

  /// The kinematics hold until the next call.
  const Kinematics<Pack>& set_momenta(const Momenta<Pack>& momenta);

  /// It takes three uniform numbers.
  std::array<Labels, lanes> draw(const Momenta<Pack>& momenta, const LightCone<Pack>& observer,
                                 const Pack* uniform);

 private:
  /// A history that some selected diagram has.
  struct PossibleHistory {
    int index;
    std::vector<Propagator> other_resonances;
    std::vector<int> contained;  ///< The earlier ones within it.
  };

  IndexPack draw_state(const HelicityBasis& basis, Pack uniform);
  IndexPack draw_history(const ByState& row, IndexPack flow, Pack uniform);
  /// Of the last evaluation, in the drawn state.
  [[nodiscard]] Complex<Pack> amplitude(const ByState& row, int flow) const;
  [[nodiscard]] Complex<Pack> amplitude(const ByState& row, IndexPack flow) const;

  MatrixElement<Pack> matrix_element_;
  bool has_gluons_;
  std::array<double, 6> masses_{};
  std::vector<PossibleHistory> histories_;
  std::vector<Complex<Pack>> history_amplitudes_;
  std::vector<Pack> history_weights_;
};

}  // namespace caliburn
