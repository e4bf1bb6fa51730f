#pragma once

#include <cmath>
#include <memory>
#include <numbers>
#include <string>
#include <vector>

#include "base/beam.h"
#include "base/flavour.h"
#include "base/four_momentum.h"
#include "spec/cut.h"
#include "spec/description.h"
#include "spec/diagram_request.h"
#include "spec/spectrum.h"
#include "spec/triple_couplings.h"

namespace caliburn {

struct BeamSettings {
  double sqrt_s = 200;
  PerBeam<double> energy{100, 100};  ///< In the laboratory; always consistent with sqrt_s.
  PerBeam<double> polarisation{};
  PerBeam<double> spread{};  ///< The Gaussian's standard deviation over the beam energy.
  bool electron_along_z = false;
  double crossing_angle = 0;  ///< Each beam leans by half of it toward +x.
  std::string spectrum_file;
  std::shared_ptr<const Spectrum> spectrum;  ///< What that file holds; null without one.

  /// sqrt_s over what the same beams would give head on.
  [[nodiscard]] double crossing_factor() const { return std::cos(crossing_angle / 2); }
  /// The share of a beam's momentum that is along +x.
  [[nodiscard]] double lean() const { return std::sin(crossing_angle / 2); }

  /// The greatest factor on a beam's energy, within so many standard deviations of the spread.
  [[nodiscard]] double greatest_factor(Beam beam, double deviations) const {
    return (1 + deviations * spread[beam]) * (spectrum ? spectrum->greatest[beam] : 1);
  }
  [[nodiscard]] bool energies_vary() const { return spectrum || spread != PerBeam<double>{}; }

  /// 1 if the beam flies along +z, else -1.
  [[nodiscard]] double direction(Beam beam) const {
    return (beam == electron) == electron_along_z ? 1 : -1;
  }
  /// A lightlike vector along the beam, of energy 1.
  [[nodiscard]] FourMomentum<double> axis(Beam beam) const {
    return {1, lean(), 0, direction(beam) * crossing_factor()};
  }
};

enum class Scheme { complex_mass, running, running_all, fixed_width };
enum class Order { born, improved };
enum class MassDefinition { pole, running_width };

struct Widths {
  double z = 0;
  double w = 0;
  double higgs = 0;
  double top = 0;
};

struct ModelSettings {
  std::string preset = "pdg";
  Scheme scheme = Scheme::complex_mass;
  Order order = Order::born;
  /// Of the values in a request. Resolving them leaves pole masses.
  MassDefinition mass_definition = MassDefinition::pole;
  DiagramRequest diagrams;
  Ckm ckm;
  TripleCouplings triple;
  bool lep_constraints = false;  ///< kappa_z and lambda_z follow from the other three.
  bool higgs = true;
  bool qcd = false;
  double g_fermi = 0;
  double alpha = 0;  ///< The fixed alpha; 0 takes it from G_F.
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
  Widths sums_of_decays;          ///< What the widths should be, or 0 where that is not known.

  [[nodiscard]] double on_shell_sin2() const { return 1 - mass_w * mass_w / (mass_z * mass_z); }
  /// The mass and width of a W, a Z, the Higgs, or the top as the one fermion with a width.
  [[nodiscard]] std::pair<double, double> pole_of(Particle particle) const {
    if (particle == Particle::z) return {mass_z, width_z};
    if (particle == Particle::w) return {mass_w, width_w};
    if (particle == Particle::higgs) return {mass_h, width_h};
    return {masses[Flavour::t], width_t};
  }
  [[nodiscard]] bool mixes() const { return ckm != Ckm{}; }
  [[nodiscard]] bool is_anomalous() const { return triple != TripleCouplings{}; }
  [[nodiscard]] bool runs() const {
    return scheme == Scheme::running || scheme == Scheme::running_all;
  }
  [[nodiscard]] double alpha_of_g_fermi() const {
    return std::numbers::sqrt2 * g_fermi * mass_w * mass_w * on_shell_sin2() / std::numbers::pi;
  }
  /// That of the schemes which do not run.
  [[nodiscard]] double fixed_alpha() const { return alpha > 0 ? alpha : alpha_of_g_fermi(); }
  /// The G_F that the couplings amount to.
  [[nodiscard]] double effective_g_fermi() const {
    return g_fermi * (fixed_alpha() / alpha_of_g_fermi());
  }
  /// The factor on a decay of a W or Z to quarks.
  [[nodiscard]] double qcd_factor() const {
    return order == Order::improved ? 1 + alpha_s / std::numbers::pi : 1;
  }
};

enum class IsrMode { off, collinear, pt, recoil };
enum class IsrScale { s, t };

struct IsrSettings {
  PerBeam<IsrMode> mode{IsrMode::off, IsrMode::off};
  PerBeam<IsrScale> scale{IsrScale::t, IsrScale::t};
  double scale_factor = 1;  ///< On the squared scale.
  double t_min = 100;       ///< The floor of the t scale, in units of the electron mass squared.
  bool operator==(const IsrSettings&) const = default;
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
