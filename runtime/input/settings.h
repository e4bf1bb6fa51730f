#pragma once

#include <array>
#include <cstdint>
#include <numbers>
#include <string>
#include <vector>

#include "analysis/histogram.h"
#include "analysis/observable.h"
#include "model/flavour.h"

namespace caliburn {

/// Index 0 is the positron (particle 1), index 1 the electron (particle 2).
template <class Value>
using PerBeam = std::array<Value, 2>;

struct BeamSettings {
  double sqrt_s = 200;
  PerBeam<double> energy{100, 100};  ///< In the laboratory; always consistent with sqrt_s.
  PerBeam<double> polarisation{};
  PerBeam<double> spread{};  ///< The Gaussian's standard deviation over the beam energy.
  bool electron_along_z = false;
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

struct Arithmetic {
  enum class Kind { automatic, double_only, quad, digits };
  Kind kind = Kind::automatic;
  int digits = 0;  ///< For Kind::digits: 1 to most_digits.
  static constexpr int most_digits = 100;
};

struct IntegrationSettings {
  double accuracy = 1e-3;
  std::uint64_t points = 0;  ///< If not 0, exactly this many points, whatever the accuracy.
  std::uint64_t max_points = 2'000'000'000;  ///< A run for an accuracy gives up here.
  std::uint64_t warmup_points = 0;           ///< At least this many points, and
  int warmup_iterations = 0;                 ///< this many steps, go to the adaptation.
  bool quasi_random = true;                  ///< Randomised Sobol points for the estimate.
  int channel = 0;      ///< If not 0, the only channel to use, counting from 1.
  bool volume = false;  ///< Integrate 1 instead of the cross section, to check the channels.
  std::uint64_t seed = 1;
  int threads = 0;
  Arithmetic arithmetic;
};

struct EventSettings {
  std::uint64_t count = 0;
  bool weighted = false;
  std::string file = "events.lhe";
};

/// Files to write besides the events; an empty path writes nothing.
struct OutputSettings {
  std::string result;  ///< The JSON result, histograms included.
  std::string csv;     ///< The histograms.
  std::string yoda;
};

/// The outcome of the warm-up, as a file; an empty path is none.
struct GridSettings {
  std::string save;
  std::string load;
};

struct CheckpointSettings {
  std::string file;       ///< Resumed from if it exists; an empty path is none.
  double interval = 300;  ///< In seconds.
};

/// Everything that a run depends on, with every default resolved.
struct Settings {
  BeamSettings beams;
  ModelSettings model;
  IsrSettings isr;
  IntegrationSettings integration;
  EventSettings events;
  OutputSettings output;
  GridSettings grids;
  CheckpointSettings checkpoint;
  std::vector<Cut> cuts;
  std::vector<HistogramRequest> histograms;

  /// Above this mass, the flanks of a decaying fermion's pole pass about 1e-3 of the cross section.
  /// They go as the mass to the fourth, and below the W pairs the rest is small.
  [[nodiscard]] double least_visible_decay_mass() const {
    return beams.sqrt_s < 2 * model.mass_w ? beams.sqrt_s / 15 : model.mass_w / 2;
  }
};

}  // namespace caliburn
