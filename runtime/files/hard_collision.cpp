#include "files/hard_collision.h"

#include <algorithm>
#include <cmath>

#include "base/messages.h"

namespace caliburn {
namespace {

using Vector = FourMomentum<double>;

/// Of the incoming energy: what rounding every number to four digits can explain.
constexpr double rounding_tolerance = 2e-3;

double largest_component(const Vector& p) {
  return std::max({std::abs(p.e), std::abs(p.x), std::abs(p.y), std::abs(p.z)});
}

/// A boost to the rest frame of `total`, and then the rotation that puts `axis` along +z.
class AlignedFrame {
 public:
  AlignedFrame(const Vector& total, const Vector& axis)
      : total_(total), mass_(std::sqrt(total.mass2())), axis_(at_rest(axis)) {
    // Half a turn about x comes first, since the shortest rotation from -z is not defined.
    turn_ = axis_.z < 0 ? -1 : 1;
    const double scale = 1 / std::sqrt(axis_.length2());
    axis_ = {0, scale * axis_.x, turn_ * scale * axis_.y, turn_ * scale * axis_.z};
  }

  Vector operator()(const Vector& outside) const {
    const Vector p = at_rest(outside);
    const double across = axis_.x * p.x + axis_.y * turn_ * p.y;
    const double shift = across / (1 + axis_.z) + turn_ * p.z;
    return {p.e, p.x - axis_.x * shift, turn_ * p.y - axis_.y * shift,
            across + axis_.z * turn_ * p.z};
  }

 private:
  [[nodiscard]] Vector at_rest(const Vector& p) const {
    const double energy =
        (total_.e * p.e - total_.z * p.z - total_.x * p.x - total_.y * p.y) / mass_;
    const double pull = (p.e + energy) / (total_.e + mass_);
    return {energy, p.x - pull * total_.x, p.y - pull * total_.y, p.z - pull * total_.z};
  }

  Vector total_;
  double mass_;
  Vector axis_;
  double turn_;
};

/// The model's mass if that is what the file means, and else the file's. Some programs write the
/// root of a rounded p^2, so it is taken to 10 MeV.
double mass_meant(double written, double in_model) {
  constexpr double step = 0.01;
  if (std::abs(written - in_model) < std::min(step, written)) return in_model;
  return step * std::round(std::max(written, 0.0) / step);
}

std::array<RecordedCollision::Fermion, 4> on_shell(const EventParts& parts,
                                                   const ModelSettings& model, double tolerance) {
  ByFlavour<double> masses;
  for (const StoredParticle* line : parts.fermions) {
    masses[flavour_of(*line)] = mass_meant(line->mass, model.masses[flavour_of(*line)]);
  }
  std::array<RecordedCollision::Fermion, 4> fermions;
  for (auto* fermion = fermions.begin(); const StoredParticle* line : parts.fermions) {
    const double mass = masses[flavour_of(*line)];
    Vector p = line->momentum;
    p.e = std::sqrt(p.length2() + mass * mass);
    if (!(std::abs(p.e - line->momentum.e) <= tolerance && p.e > 0)) {
      refuse("its particle with the code {} is off its shell: the energy is {:.6g}, not {:.6g}",
             line->pdg_id, line->momentum.e, p.e);
    }
    *fermion++ = {flavour_of(*line), mass, p};
  }
  return fermions;
}

PerBeam<Vector> radiated_momenta(const StoredEvent& event, const EventParts& parts, bool is_ours) {
  if (is_ours && parts.photons.size() == 2) {
    return {parts.photons[0]->momentum, parts.photons[1]->momentum};
  }
  const StoredParticle& positron_line = *parts.incoming[positron];
  PerBeam<Vector> radiated{};
  for (const StoredParticle* photon : parts.photons) {
    const bool is_positrons =
        event.radiating_beam > 0
            ? event.radiating_beam - 1 == &positron_line - event.particles.data()
            : (photon->momentum.z > 0) == (positron_line.momentum.z > 0);
    Vector& sum = radiated[is_positrons ? positron : electron];
    sum = sum + photon->momentum;
  }
  return radiated;
}

/// Under "recoil" both photons had shrunk by a factor that kept s-hat, which this takes back.
void restore_collinear_shares(const Vector& radiated, RecordedCollision& collision) {
  auto& [first, second] = collision.photons.values;
  if (first.y == 0 || second.y == 0) return;
  const double sum = first.y + second.y;
  const double lost = sum - radiated.mass2() / (collision.sqrt_s * collision.sqrt_s);
  const double root = std::sqrt(std::max(sum * sum - 4 * first.y * second.y * lost, 0.0));
  for (RecordedCollision::Photon& photon : collision.photons.values) {
    photon.y *= 2 * lost / (sum + root);
  }
}

void describe_photons(const PerBeam<Vector>& beams, const PerBeam<Vector>& radiated,
                      const IsrSettings& isr, RecordedCollision& collision) {
  const Vector total = beams[positron] + beams[electron];
  const AlignedFrame head_on(total, beams[positron] - beams[electron]);
  collision.sqrt_s = std::sqrt(total.mass2());
  for (const Beam beam : both_beams) {
    if (radiated[beam].e == 0) continue;
    const Vector k = head_on(radiated[beam]);
    const double along = beam == positron ? k.z : -k.z;
    // 1 - cos cancels for a photon near its beam.
    const double angle = along > 0 ? k.pt2() / (k.e * (k.e + along)) : 1 - along / k.e;
    collision.photons[beam] = {2 * k.e / collision.sqrt_s, angle};
  }
  if (std::ranges::count(isr.mode, IsrMode::recoil) > 0) {
    restore_collinear_shares(radiated[positron] + radiated[electron], collision);
  }
}

}  // namespace

RecordedCollision hard_collision(const StoredEvent& event, const EventParts& parts,
                                 const PhysicsSettings& settings, bool is_ours) {
  const PerBeam<Vector> beams{parts.incoming[positron]->momentum,
                              parts.incoming[electron]->momentum};
  const Vector initial = beams[positron] + beams[electron];
  const double tolerance = rounding_tolerance * initial.e;
  RecordedCollision collision{on_shell(parts, settings.model, tolerance), {}, 0};
  Vector total;
  for (const RecordedCollision::Fermion& fermion : collision.fermions) {
    total = total + fermion.momentum;
  }

  PerBeam<Vector> radiated = radiated_momenta(event, parts, is_ours);
  const auto imbalance = [&](const PerBeam<Vector>& photons) {
    return largest_component(initial - photons[positron] - photons[electron] - total);
  };
  // In some files the incoming lines have lost their photons already.
  if (!is_ours && imbalance({}) < imbalance(radiated)) radiated = {};
  if (!(imbalance(radiated) <= tolerance && total.mass2() > 0)) {
    refuse("it does not conserve momentum, by {:.3g} GeV", imbalance(radiated));
  }

  const Vector first = beams[positron] - radiated[positron];
  const Vector second = beams[electron] - radiated[electron];
  // The rounding of the fermions' pt would tilt the axis by more than a forward electron's angle.
  const AlignedFrame frame({total.e, first.x + second.x, first.y + second.y, total.z},
                           first - second);
  for (RecordedCollision::Fermion& fermion : collision.fermions) {
    fermion.momentum = frame(fermion.momentum);
  }
  if (is_ours) describe_photons(beams, radiated, settings.isr, collision);
  return collision;
}

}  // namespace caliburn
