#pragma once

#include <array>

#include "analysis/lab_point.h"
#include "collision/initial_state.h"

namespace caliburn {

using PackMomentum = FourMomentum<Pack>;

CALIBURN_INLINE PackMomentum in_every_lane(const Momentum& p) {
  return {constant<Pack>(p.e), constant<Pack>(p.x), constant<Pack>(p.y), constant<Pack>(p.z)};
}

/// A pack of points in the laboratory frame.
struct LabPack {
  std::array<PackMomentum, 6> particles;
  PerBeam<PackMomentum> photons;
  PerBeam<PackMomentum> colliding;  ///< The beams after their ISR, on shell.
  Pack sqrt_shat;
  LightCone<Pack> observer;  ///< The laboratory's four-velocity in the frame of the hard collision.

  [[nodiscard]] LabPoint point(int lane) const;
};

/// Takes a hard collision from its centre-of-mass frame to the laboratory.
class Laboratory {
 public:
  Laboratory(const ProcessDescription& process, const PhysicsSettings& settings);

  /// The same for points whose photons have a pt, or have none, whatever the settings say.
  [[nodiscard]] Laboratory with_photon_pt(bool has_photon_pt) const {
    Laboratory copy = *this;
    copy.has_photon_pt_ = has_photon_pt;
    return copy;
  }

  void transform(const Momenta<Pack>& hard, const Radiation& radiation, LabPack& lab) const;

  [[nodiscard]] const Momentum& nominal_total() const { return nominal_total_; }
  /// 1 if beam 1 or 2 flies along +z, else -1.
  [[nodiscard]] double direction(int beam) const {
    return beam == 1 ? orientation_ : -orientation_;
  }
  [[nodiscard]] const Momentum& axis(int beam) const { return axes_.values[beam - 1]; }
  [[nodiscard]] double mass(int number) const { return masses_[number - 1]; }

 private:
  /// To the frame in which the beams collide head on; `lab.observer` is the laboratory's already.
  void to_head_on_frame(const Momenta<Pack>& hard, const Radiation& radiation, LabPack& lab) const;

  /// From there, a boost along x leans the beams.
  template <class Real>
  [[nodiscard]] FourMomentum<Real> leaning(const FourMomentum<Real>& p) const {
    return {gamma_ * (p.e + lean_ * p.x), gamma_ * (p.x + lean_ * p.e), p.y, p.z};
  }

  std::array<double, 6> masses_{};
  double stretch_;      ///< exp of the rapidity of the nominal collision, along the positron.
  double orientation_;  ///< The positron's direction along z.
  double lean_;         ///< The sine of half the crossing angle, and the velocity of that boost.
  double gamma_;
  bool has_photon_pt_;
  PerBeam<Momentum> axes_;
  Momentum nominal_total_;
};

}  // namespace caliburn
