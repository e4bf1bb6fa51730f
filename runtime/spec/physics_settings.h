#pragma once

#include <numbers>
#include <string>
#include <vector>

#include "base/beam.h"
#include "base/flavour.h"
#include "spec/observable.h"

namespace caliburn {

struct BeamSettings {
  double sqrt_s = 200;
  PerBeam<double> energy{100, 100};  ///< In the laboratory; always consistent with sqrt_s.
  PerBeam<double> polarisation{};
  PerBeam<double> spread{};  ///< The Gaussian's standard deviation over the beam energy.
  bool electron_along_z = false;

  /// 1 if the beam flies along +z, else -1.
  [[nodiscard]] double direction(Beam beam) const {
    return (beam == electron) == electron_along_z ? 1 : -1;
  }
};

enum class Scheme { complex_mass, running, running_all };

struct ModelSettings {
  std::string preset = "pdg";
  Scheme scheme = Scheme::complex_mass;
  bool higgs = true;
  bool qcd = false;
  double g_fermi = 0;
  double alpha_s = 0;
  double alpha_zero = 0;  ///< alpha(0), for ISR and the running schemes.
  double mass_z = 0;
  double mass_w = 0;
  double mass_h = 0;
  double width_z = 0;
  double width_w = 0;
  double width_h = 0;
  double width_t = 0;
  /// The multiple of q J+/q+ taken off the photon currents. No result depends on it.
  double photon_gauge = 1;
  ByFlavour<double> masses;
  ByFlavour<double> yukawa;
  ByFlavour<double> loop_masses;  ///< For e, mu and tau: the mass, or the preset's if that is 0.

  [[nodiscard]] double on_shell_sin2() const { return 1 - mass_w * mass_w / (mass_z * mass_z); }
  /// The alpha of the complex-mass scheme.
  [[nodiscard]] double fixed_alpha() const {
    return std::numbers::sqrt2 * g_fermi * mass_w * mass_w * on_shell_sin2() / std::numbers::pi;
  }
};

enum class IsrMode { off, collinear, pt };
enum class IsrScale { s, t };

struct IsrSettings {
  PerBeam<IsrMode> mode{IsrMode::off, IsrMode::off};
  PerBeam<IsrScale> scale{IsrScale::t, IsrScale::t};
  double t_min = 100;  ///< The floor of the t scale, in units of the electron mass squared.
};

/// All that the cross section depends on.
struct PhysicsSettings {
  BeamSettings beams;
  ModelSettings model;
  IsrSettings isr;
  std::vector<Cut> cuts;

  /// Above this mass, the tails of a decaying fermion's pole pass about 1e-3 of the cross section.
  /// They go as the mass to the fourth, and below the W pairs the rest is small.
  [[nodiscard]] double least_visible_decay_mass() const {
    return beams.sqrt_s < 2 * model.mass_w ? beams.sqrt_s / 15 : model.mass_w / 2;
  }
};

}  // namespace caliburn
