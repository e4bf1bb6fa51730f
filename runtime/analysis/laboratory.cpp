#include "analysis/laboratory.h"

#include <algorithm>
#include <cmath>

#include "amplitude/beams.h"

namespace caliburn {
namespace {

CALIBURN_INLINE PackMomentum cartesian(const LightCone<Pack>& p) {
  return {0.5 * (p.plus + p.minus), p.perp.re, p.perp.im, 0.5 * (p.plus - p.minus)};
}

/// From the rest frame of `total` to where it has these components.
CALIBURN_INLINE PackMomentum boosted(const PackMomentum& p, const PackMomentum& total, Pack mass) {
  const Pack energy = (total.e * p.e + total.x * p.x + total.y * p.y + total.z * p.z) / mass;
  const Pack push = (p.e + energy) / (total.e + mass);
  return {energy, p.x + push * total.x, p.y + push * total.y, p.z + push * total.z};
}

/// The frame of the hard collision after photons with pt. Its z axis is the radiated positron's
/// momentum, boosted to the collision's rest frame.
class TiltedFrame {
 public:
  TiltedFrame(const PackMomentum& positron, const PackMomentum& total, Pack mass) {
    PackMomentum along = boosted(positron, {total.e, -total.x, -total.y, -total.z}, mass);
    const Pack scale = 1 / sqrt(along.length2());
    const Pack x = along.x * scale;
    const Pack y = along.y * scale;
    const Pack z = along.z * scale;
    const Pack bend = 1 / max(1 + z, 1e-30);
    axes_ = {PackMomentum{total.e / mass, total.x / mass, total.y / mass, total.z / mass},
             boosted({Pack{}, 1 - x * x * bend, -x * y * bend, -x}, total, mass),
             boosted({Pack{}, -x * y * bend, 1 - y * y * bend, -y}, total, mass),
             boosted({Pack{}, x, y, z}, total, mass)};
  }

  [[nodiscard]] PackMomentum outwards(const PackMomentum& p) const {
    const auto component = [&](Pack PackMomentum::*c) {
      return p.e * axes_[0].*c + p.x * axes_[1].*c + p.y * axes_[2].*c + p.z * axes_[3].*c;
    };
    return {component(&PackMomentum::e), component(&PackMomentum::x), component(&PackMomentum::y),
            component(&PackMomentum::z)};
  }

  /// For a vector in the plane of the beams.
  [[nodiscard]] LightCone<Pack> inwards(Pack e, double x, Pack z) const {
    const auto dot = [&](int axis) {
      return e * axes_[axis].e - z * axes_[axis].z - x * axes_[axis].x;
    };
    return {dot(0) - dot(3), dot(0) + dot(3), {-dot(1), -dot(2)}};
  }

 private:
  std::array<PackMomentum, 4> axes_;
};

}  // namespace

LabPoint LabPack::point(int lane) const {
  const auto one = [lane](const PackMomentum& p) {
    return Momentum{p.e[lane], p.x[lane], p.y[lane], p.z[lane]};
  };
  LabPoint point{{}, one(photons[positron]), one(photons[electron]), sqrt_shat[lane]};
  std::ranges::transform(particles, point.particles.begin(), one);
  return point;
}

Laboratory::Laboratory(const ProcessDescription& process, const PhysicsSettings& settings)
    : orientation_(settings.beams.electron_along_z ? -1 : 1),
      lean_(settings.beams.lean()),
      gamma_(1 / settings.beams.crossing_factor()),
      has_photon_pt_(std::ranges::count(settings.isr.mode, IsrMode::pt) > 0),
      axes_{settings.beams.axis(positron), settings.beams.axis(electron)} {
  for (int number = 1; number <= 6; ++number) {
    masses_[number - 1] = settings.model.masses[process.flavour(number)];
  }
  const auto large = [&](double lab_energy) {
    const double energy = lab_energy / gamma_;
    return energy + std::sqrt(std::max(energy * energy - mass(1) * mass(1), 0.0));
  };
  stretch_ =
      std::sqrt(large(settings.beams.energy[positron]) / large(settings.beams.energy[electron]));
  const double half = settings.beams.sqrt_s / 2;
  nominal_total_ = leaning(Momentum{half * (stretch_ + 1 / stretch_), 0, 0,
                                    orientation_ * half * (stretch_ - 1 / stretch_)});
}

void Laboratory::transform(const Momenta<Pack>& hard, const Radiation& radiation,
                           LabPack& lab) const {
  to_head_on_frame(hard, radiation, lab);
  if (lean_ == 0) return;
  for (PackMomentum& p : lab.particles) p = leaning(p);
  for (const Beam beam : both_beams) {
    lab.photons[beam] = leaning(lab.photons[beam]);
    lab.colliding[beam] = leaning(lab.colliding[beam]);
  }
}

void Laboratory::to_head_on_frame(const Momenta<Pack>& hard, const Radiation& radiation,
                                  LabPack& lab) const {
  const Pack stretch =
      stretch_ * sqrt(radiation.energy_factors[positron] / radiation.energy_factors[electron]);
  const Pack shrink = 1 / stretch;
  // Turning half way round the x axis, unlike a mirror, keeps the helicities.
  const auto to_lab = [&](Pack plus, Pack minus, const Complex<Pack>& perp) {
    PackMomentum p = cartesian({plus * stretch, minus * shrink, perp});
    return PackMomentum{p.e, p.x, orientation_ * p.y, orientation_ * p.z};
  };

  Momenta<Pack> beams;
  set_beams(beams, radiation.sqrt_s, radiation.sqrt_s, constant<Pack>(mass(1) * mass(1)));
  PerBeam<LightCone<Pack>> photons;
  for (const Beam beam : both_beams) {
    const Radiation::Photon& photon = radiation.photons[beam];
    const Pack energy = 0.5 * radiation.sqrt_s * photon.energy_share();
    LightCone<Pack>& k = photons[beam];
    k = {energy * (2 - photon.angle), energy * photon.angle, energy * photon.transverse};
    if (beam == electron) std::swap(k.plus, k.minus);
    lab.photons[beam] = to_lab(k.plus, k.minus, k.perp);
    lab.particles[beam - 1] = to_lab(beams[beam - 1].plus, beams[beam - 1].minus, Complex<Pack>{});
  }
  lab.sqrt_shat = radiation.sqrt_shat;

  const auto hard_in_lab = [&](int index) -> PackMomentum& {
    return index < 2 ? lab.colliding.values[index] : lab.particles[index];
  };
  if (!has_photon_pt_) {
    // From the shares, since a beam's energy less its photon's may be all rounding.
    const Pack gain = sqrt((1 - radiation.photons[positron].energy_share()) /
                           (1 - radiation.photons[electron].energy_share()));
    const Pack loss = 1 / gain;
    for (int index = 0; index < 6; ++index) {
      hard_in_lab(index) =
          to_lab(hard[index].plus * gain, hard[index].minus * loss, hard[index].perp);
    }
    lab.observer = {
        gamma_ * shrink * loss, gamma_ * stretch * gain, {constant<Pack>(-gamma_ * lean_), Pack{}}};
    return;
  }
  LightCone<Pack> total = LightCone<Pack>{radiation.sqrt_s, radiation.sqrt_s, {}} -
                          photons[positron] - photons[electron];
  TiltedFrame frame(cartesian(beams[0] - photons[positron]), cartesian(total), radiation.sqrt_shat);
  for (int index = 0; index < 6; ++index) {
    PackMomentum p = frame.outwards(cartesian(hard[index]));
    PackMomentum& particle = hard_in_lab(index);
    particle = to_lab(p.e + p.z, p.e - p.z, {p.x, p.y});
    particle.e = sqrt(particle.length2() + masses_[index] * masses_[index]);
  }
  lab.observer = frame.inwards(0.5 * gamma_ * (shrink + stretch), -gamma_ * lean_,
                               0.5 * gamma_ * (shrink - stretch));
}

}  // namespace caliburn
