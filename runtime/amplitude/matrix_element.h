#pragma once

#include <utility>
#include <vector>

#include "amplitude/point.h"
#include "amplitude/process.h"
#include "spec/physics_settings.h"

namespace caliburn {

/// The squared matrix element of a process, in three stages that can be timed apart.
template <class Real>
class MatrixElement {
 public:
  MatrixElement(const Process& process, const PhysicsSettings& settings,
                const Running<Real>* running);

  void set_momenta(const Momenta<Real>& momenta);
  void set_couplings();
  /// Summed over final spins and colours, and averaged over the beams with their polarisations.
  Real evaluate();

  /// How much larger than the result the last evaluation's partial sums were, squared.
  [[nodiscard]] const Real& cancellation() const { return cancellation_; }

  /// Fills amplitudes() alone. This once, the diagrams with these propagators get these factors.
  void evaluate_amplitudes(std::span<const Propagator> lines = {},
                           std::span<const Real> factors = {});

  /// Multiplies all diagrams with this propagator, from now on.
  void scale(const Propagator& line, double factor) {
    point_.scale_of(line) = point_.scale_of(line) * factor;
  }

  /// The couplings and propagators of a pair of legs, after set_couplings().
  BosonLine<Real>& line(Legs pair) { return point_.lines[pair_index(pair)]; }
  [[nodiscard]] const BosonLine<Real>& line(Legs pair) const {
    return point_.lines[pair_index(pair)];
  }
  [[nodiscard]] const Spinors<Real>& spinors(int number) const {
    return point_.spinors[number - 1];
  }

  /// While set, a gluon adds only to the flow in which it exchanges colour.
  void set_leading_colour(bool leading) {
    for (BosonLine<Real>& line : point_.lines) line.leading_colour = leading;
  }

  [[nodiscard]] const Kinematics<Real>& kinematics() const { return point_.kinematics; }
  [[nodiscard]] const Amplitudes<Real>& amplitudes() const { return amplitudes_; }
  Amplitudes<Real>& amplitudes() { return amplitudes_; }
  [[nodiscard]] const AmplitudeCode<Real>& code() const { return code_; }
  /// Twice the helicity of beam 1 or 2 in a spin state.
  [[nodiscard]] int beam_helicity(int beam, Legs state) const;
  /// The share of the collisions that have the beam helicities of a spin state.
  [[nodiscard]] const Real& beam_share(Legs state) const { return beam_shares_[state & beam_legs]; }

 private:
  const Process& process_;
  AmplitudeCode<Real> code_;
  Model<Real> model_;
  bool massless_beams_;
  std::array<Real, 6> masses2_;
  std::array<Real, 4> beam_shares_;
  Real colours_;
  Real normalisation_{};
  Real cancellation_{};
  Point<Real> point_{};
  Amplitudes<Real> amplitudes_{};
  std::vector<std::vector<Propagator>> partial_sums_;
  std::vector<std::pair<Real*, Real>> saved_scales_;
};

}  // namespace caliburn
