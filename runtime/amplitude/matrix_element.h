#pragma once

#include <optional>
#include <utility>
#include <vector>

#include "amplitude/point.h"
#include "amplitude/process.h"
#include "spec/physics_settings.h"

namespace caliburn {

/// A leg's spin state, as the amounts of the mostly left-handed and mostly right-handed spinors.
template <class Real>
using SpinState = std::array<Complex<Real>, 2>;

/// +1 or -1 for each sampled leg.
template <class Real>
using SpinSigns = std::array<Real, 3>;

/// The squared matrix element of a process, in three stages that can be timed apart.
template <class Real>
class MatrixElement {
 public:
  MatrixElement(const Process& process, const PhysicsSettings& settings,
                const Running<Real>* running);

  /// It starts anew with all spins summed.
  void set_momenta(const Momenta<Real>& momenta);
  void set_couplings();

  /// Puts each sampled leg into the sum or the difference of its two states. The mean of evaluate()
  /// over all signs is the sum over spins, and it takes a fraction of the time.
  void sample_spins(const SpinSigns<Real>& signs);
  [[nodiscard]] std::optional<SpinSigns<Real>> spin_signs() const {
    return spins_ == Spins::sampled ? std::optional(signs_) : std::nullopt;
  }
  /// Gives the sampled legs both their states, and the other massive ones these.
  void choose_other_spins(const std::array<SpinState<Real>, 6>& states);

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
  /// The amplitudes that do not vanish. A leg in a single state has the bit 0.
  [[nodiscard]] std::span<const Legs> states(Spins spins) const {
    return states_[static_cast<int>(spins)];
  }
  [[nodiscard]] Legs single_spin_legs(Spins spins) const;
  /// Twice the helicity of beam 1 or 2 in a spin state.
  [[nodiscard]] int beam_helicity(int beam, Legs state) const;
  /// The share of the collisions in which the beams in `among` have their helicities of a state.
  [[nodiscard]] const Real& beam_share(Legs state, Legs among) const {
    return beam_shares_[among & beam_legs][state & beam_legs];
  }

 private:
  void set_single(int number, const SpinState<Real>& state);
  /// From the amplitudes of all states, for code that cannot take single ones.
  void project_on_single_spins();

  const Process& process_;
  AmplitudeCode<Real> code_;
  Model<Real> model_;
  bool massless_beams_;
  std::array<Real, 6> masses2_;
  std::array<std::array<Real, 4>, 4> beam_shares_;
  std::array<std::array<Real, 2>, 6> sampled_amounts_;  ///< The roots of each state's share.
  std::array<std::vector<Legs>, 3> states_;
  Spins spins_ = Spins::summed;
  SpinSigns<Real> signs_{};
  std::array<SpinState<Real>, 6> single_states_{};
  Real colours_;
  Real normalisation_{};
  Real cancellation_{};
  Point<Real> point_{};
  Amplitudes<Real> amplitudes_{};
  std::vector<std::vector<Propagator>> partial_sums_;
  std::vector<std::pair<Real*, Real>> saved_scales_;
};

}  // namespace caliburn
