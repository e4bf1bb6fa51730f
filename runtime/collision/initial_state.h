#pragma once

#include <span>
#include <vector>

#include "amplitude/kinematics.h"
#include "collision/beam_shape.h"
#include "collision/loss_split.h"
#include "collision/structure_function.h"
#include "spec/description.h"
#include "spec/physics_settings.h"

namespace caliburn {

/// What happens to the beams before the hard collision. It holds nothing but packs of doubles.
struct Radiation {
  struct Photon {
    Pack y;                    ///< The share of the beam's energy; if unresolved, the resolution.
    Pack resolved;             ///< 1 or 0.
    Pack angle;                ///< 1 - cos, to its beam.
    Complex<Pack> transverse;  ///< The direction's x + i y.

    [[nodiscard]] CALIBURN_INLINE Pack energy_share() const { return resolved * y; }
  };
  /// Two for each photon, and two for a spectrum.
  static constexpr int most_grid_variables = 6;

  PerBeam<Photon> photons;
  PerBeam<Pack> energy_factors;                ///< From the beams' spectrum and spread.
  std::array<Pack, most_grid_variables> bins;  ///< Where in its grid each variable fell.
  Pack sqrt_s;                                 ///< After those and before radiation.
  Pack sqrt_shat;
  Pack jacobian;

  /// What is left of the positron's nominal energy, over what is left of the electron's.
  [[nodiscard]] CALIBURN_INLINE Pack energy_ratio() const {
    const auto left = [&](Beam beam) {
      return energy_factors[beam] * (1 - photons[beam].energy_share());
    };
    return left(positron) / left(electron);
  }
};

/// Samples and weighs the beams' energies and their photons.
class InitialState {
 public:
  InitialState(const ProcessDescription& process, const PhysicsSettings& settings,
               double least_sqrt_shat);

  /// Whether new plans take the total energy loss and its split as variables. Otherwise, and in
  /// the plans of version 0.1, each photon has its own.
  [[nodiscard]] bool splits_loss() const;

  /// How many numbers sample() takes from grids, and how many plain uniform ones.
  [[nodiscard]] int grid_variables() const { return photon_grids_ + spectrum_grids_; }
  [[nodiscard]] int plain_variables() const { return plain_variables_; }
  [[nodiscard]] std::vector<Grid> initial_grids() const;
  /// Those that favour a hard photon at a large angle from one beam, which must have pt.
  [[nodiscard]] std::vector<Grid> wide_angle_grids(Beam beam) const;

  void sample(const Pack* from_grids, const Pack* plain, bool split, Radiation& radiation) const;

  /// Whether events get a photon pt that their weights and cuts know nothing of.
  [[nodiscard]] bool recoils() const;
  /// Turns the collinear photons of such beams, and keeps s-hat. It takes four uniform numbers.
  void add_photon_pt(Radiation& radiation, const Kinematics<Pack>& hard, const Pack* uniform) const;

  /// The share of a beam's energy below which a photon is unresolved.
  [[nodiscard]] double resolution() const { return energy_loss_.sample(Pack{}).y[0]; }

  /// The least |t| of a beam to a like final particle, but at most s.
  [[nodiscard]] Pack momentum_transfer(Beam beam, const Radiation& radiation,
                                       const Kinematics<Pack>& hard) const;

  /// The structure functions times the Jacobian. The t scale needs the hard collision.
  [[nodiscard]] Pack weight(const Radiation& radiation, const Kinematics<Pack>& hard) const;

 private:
  /// Returns the plain numbers that are left.
  const Pack* sample_energies(const Pack* from_grids, const Pack* plain,
                              Radiation& radiation) const;

  [[nodiscard]] EnergyLossMap::Sample sample_loss(Pack r, const Radiation& radiation) const;
  void sample_each_photon(const Pack* from_grids, const Pack* plain, Radiation& radiation) const;
  void sample_both_photons(const Pack* from_grids, Radiation& radiation) const;

  /// Over the electron mass squared.
  [[nodiscard]] Pack reduced_scale(Pack scale, double floor) const;

  IsrSettings isr_;
  BeamSettings beams_;
  double alpha_;
  double electron_mass2_;
  EnergyLossMap energy_loss_;
  LossSplit loss_split_;
  StructureFunction at_nominal_s_;
  std::vector<std::shared_ptr<const BeamShape>> shapes_;
  PerBeam<Legs> scattered_{};  ///< The final particles that are like each beam.
  int photon_grids_ = 0;       ///< These come first,
  int spectrum_grids_ = 0;     ///< and then these.
  int plain_variables_ = 0;
};

}  // namespace caliburn
