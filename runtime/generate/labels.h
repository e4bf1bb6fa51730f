#pragma once

#include <array>
#include <vector>

#include "amplitude/hard_process.h"
#include "generate/helicity_basis.h"
#include "spec/sampling_settings.h"

namespace caliburn {

/// What an event is labelled with besides its momenta.
struct Labels {
  int flow;
  int history;
  std::array<int, 6> helicities;  ///< Twice the helicity.
};

/// Draws the helicities from the full squared amplitudes, then the colour flow given those, and
/// then the resonance history given both. Flows and histories follow the squares of their own
/// diagrams, since the interference between them belongs to neither. Histories are tried against
/// the sum of all that are left, the likeliest first, so one or two evaluations mostly decide.
class LabelDrawer {
 public:
  LabelDrawer(const Process& process, const RunSettings& settings, const Running<Pack>* running);

  /// Saves evaluating a point again that has just been weighed, with sampled spins.
  void take_amplitudes(std::span<const Complex<Pack>> weighed, int lane, int own_lane);

  /// The kinematics hold until the next call.
  const Kinematics<Pack>& set_momenta(const Momenta<Pack>& momenta);

  /// For the first `count` lanes. It takes four uniform numbers.
  std::array<Labels, lanes> draw(const Momenta<Pack>& momenta, const LightCone<Pack>& observer,
                                 const Pack* uniform, int count);

 private:
  /// A history that some selected diagram has.
  struct PossibleHistory {
    int index;
    std::vector<int> resonances;  ///< Positions in resonances_.
  };
  struct Peak {
    double mass2;
    double width2;    ///< Times the mass squared.
    double strength;  ///< Of its couplings, squared, where those of a W or a Z are 1.
  };

  /// How large each history's square is, at a guess. That only sets the order of the trials.
  void guess_likelihoods();
  /// Each lane's likeliest history that is left. It is struck off, and its factors are set.
  IndexPack next_history(Pack& magnification);

  /// Draws the helicities of some legs from the last amplitudes, among the states that agree with
  /// `known` on the legs in `settled`.
  IndexPack draw_helicities(const HelicityBasis& basis, Spins spins, Legs drawn, IndexPack known,
                            Legs settled, Pack uniform);
  /// First those of the legs that the weight summed over, and given those, the sampled legs'.
  IndexPack draw_state(const HelicityBasis& basis, const Pack* uniform);
  void set_row(const HelicityBasis& basis, IndexPack state);
  IndexPack draw_history(IndexPack flow, Pack uniform, Mask is_open);
  /// Of the last evaluation, in the drawn state.
  [[nodiscard]] Complex<Pack> amplitude(int flow) const;
  [[nodiscard]] Complex<Pack> amplitude(IndexPack flow) const;

  PhysicsSettings settings_;
  HardProcess hard_;
  MatrixElement<Pack>& matrix_element_;
  bool takes_amplitudes_;
  bool has_gluons_;
  std::array<double, 6> masses_{};
  Amplitudes<Pack> turned_{};
  ByState row_{};  ///< What each amplitude adds to the drawn state.
  std::vector<PossibleHistory> histories_;
  std::vector<Propagator> resonances_;
  std::vector<Peak> peaks_;
  std::vector<Pack> factors_;      ///< By resonance.
  std::vector<Pack> likelihoods_;  ///< By history; negative once it has been tried.
};

}  // namespace caliburn
