#pragma once

#include <array>
#include <vector>

#include "input/cut_windows.h"
#include "spec/description.h"
#include "spec/physics_settings.h"

namespace caliburn {

/// Bounds on what the final particles can do, given the beams, masses and cuts. They may be wider
/// than the truth but never narrower, so a refusal that rests on them is safe.
class Reach {
 public:
  Reach(const ProcessDescription& process, const PhysicsSettings& settings);

  /// Throws NothingToIntegrate if the energy is below threshold or the cuts leave no phase space.
  void require_phase_space() const;

  [[nodiscard]] double least_mass(Legs particles) const { return least_mass_[particles].value; }
  [[nodiscard]] double greatest_mass(Legs particles) const;

  /// Whether the cuts let the final particle of a beam line come within about a degree of its beam.
  [[nodiscard]] bool can_go_forward(Legs line) const;

  /// What the cuts alone leave to an observable.
  [[nodiscard]] Window window(Observable::Kind kind, Legs particles) const;

  /// What the beams and masses alone leave to an observable.
  [[nodiscard]] Window natural_range(const Observable& observable) const;

 private:
  using Kind = Observable::Kind;

  Reach(const ProcessDescription& process, const PhysicsSettings& settings, Criterion criterion);

  [[nodiscard]] Window mass_window(Legs particles) const;
  [[nodiscard]] double rest_mass(Legs particles) const;
  [[nodiscard]] double greatest_energy(Legs particles) const;
  [[nodiscard]] double total_px() const;
  [[nodiscard]] double greatest_photon(const Observable& observable) const;
  [[nodiscard]] bool has_pt_photon() const;
  void find_least_values(Legs particles);
  void require_room(Legs particles) const;
  void require_in_natural_range(const Limit& limit) const;
  void require_an_alternative(const Criterion& criterion) const;
  void require_limits_to_fit() const;

  const ProcessDescription& process_;
  const PhysicsSettings& settings_;
  Criterion criterion_;
  std::vector<Limit> limits_;
  PerBeam<double> beam_energy_{};  ///< With the far tails of the spread and spectrum.
  double sqrt_s_ = 0;              ///< Likewise.
  bool energy_is_fixed_ = true;    ///< No ISR, spread or spectrum.
  std::array<Bound, all_legs + 1> least_mass_{};
  std::array<Bound, all_legs + 1> least_energy_{};
};

}  // namespace caliburn
