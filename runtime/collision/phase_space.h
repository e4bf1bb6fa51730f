#pragma once

#include <algorithm>
#include <array>

#include "collision/steps.h"
#include "spec/criterion.h"
#include "spec/physics_settings.h"

namespace caliburn {

/// What the cuts ask of a final particle that flies near a beam; 0 for nothing.
struct ForwardCut {
  double tan2_half_angle = 0;  ///< In the centre-of-mass frame of the nominal beams.
  double pt2 = 0;
  double q2 = 0;

  [[nodiscard]] bool exists() const { return tan2_half_angle > 0 || pt2 > 0 || q2 > 0; }
};

/// Where the masses, widths and cuts of a run put the limits and peaks of the sampled variables.
class PhaseSpace {
 public:
  PhaseSpace(const ProcessDescription& process, const PhysicsSettings& settings);

  [[nodiscard]] double mass2(int number) const { return masses2_[number - 1]; }
  /// The least and greatest mass that the cuts leave a set of final legs.
  [[nodiscard]] double least_mass(Legs set) const { return least_masses_[set]; }
  [[nodiscard]] double greatest_mass(Legs set) const { return greatest_masses_[set]; }

  [[nodiscard]] double pole_mass2(Peak peak) const {
    return peak.shape == Shape::fermion ? fermion_masses2_[peak.flavour]
                                        : pole_masses2_[static_cast<int>(peak.shape)];
  }
  /// Mass times width; 0 for all but a resonance.
  [[nodiscard]] double pole_width(Peak peak) const {
    return pole_widths_[static_cast<int>(peak.shape)];
  }

  /// Half the width of the window in q^2 that is left out around the pole of a light fermion that
  /// can decay, over its mass squared.
  static constexpr double pole_window = 1e-3;

  /// Whether a step has such a pole, and its tails matter. A light one's vanish beside a real W.
  [[nodiscard]] bool shows_decay(const MassStep& step) const {
    const double least = least_mass(step.legs);
    return step.peak.shape == Shape::fermion &&
           pole_mass2(step.peak) > std::max(least * least, least_shown_pole_);
  }

  /// The mappings level off this close to a pole in the invariant of a set, where a cut or the
  /// lack of a mass would otherwise waste their points.
  [[nodiscard]] double closest_approach(Legs set) const { return closest_[set]; }
  /// For a beam and a final particle.
  [[nodiscard]] const ForwardCut& forward_cut(Legs pair) const { return forward_cuts_[pair]; }

 private:
  void apply(const Limit& limit, const PhysicsSettings& settings);

  double least_shown_pole_;
  std::array<double, 6> masses2_{};
  std::array<double, all_legs + 1> least_masses_{};
  std::array<double, all_legs + 1> greatest_masses_{};
  std::array<double, all_legs + 1> closest_{};
  std::array<ForwardCut, all_legs + 1> forward_cuts_{};
  std::array<double, 8> pole_masses2_{};
  std::array<double, 8> pole_widths_{};
  ByFlavour<double> fermion_masses2_;
};

}  // namespace caliburn
