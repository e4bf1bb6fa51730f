#pragma once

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

  /// Fills amplitudes() from the diagrams with no resonance beyond those of `history`.
  void evaluate_only(const History& history);

  /// While set, a gluon adds only to the flow in which it exchanges colour.
  void set_leading_colour(bool leading) {
    for (BosonLine<Real>& line : point_.lines) line.leading_colour = leading;
  }

  [[nodiscard]] const Kinematics<Real>& kinematics() const { return point_.kinematics; }
  [[nodiscard]] const Amplitudes<Real>& amplitudes() const { return amplitudes_; }
  [[nodiscard]] const AmplitudeCode<Real>& code() const { return code_; }
  [[nodiscard]] bool has_higgs() const { return model_.has_higgs(); }
  /// Twice the helicity of beam 1 or 2 in a spin state.
  [[nodiscard]] int beam_helicity(int beam, Legs state) const;
  /// The share of the collisions that have the beam helicities of a spin state.
  [[nodiscard]] const Real& beam_share(Legs state) const { return beam_shares_[state & beam_legs]; }

 private:
  void fill_amplitudes();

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
  std::array<Complex<Real>, 8> parked_{};  ///< Room for a Z and a Higgs on each of four pairs.
};

}  // namespace caliburn
