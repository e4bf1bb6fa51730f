#include "input/singular_events.h"

#include <algorithm>
#include <cmath>
#include <numbers>

namespace caliburn {
namespace {

constexpr double soft_energy = 1e-30;

Momentum scaled(const Momentum& p, double factor) {
  return {p.e * factor, p.x * factor, p.y * factor, p.z * factor};
}

double spatial_dot(const Momentum& a, const Momentum& b) {
  return a.x * b.x + a.y * b.y + a.z * b.z;
}

/// 0 if spacelike, which leaves no room for anything.
double invariant_mass(const Momentum& p) { return std::sqrt(std::max(p.mass2(), 0.0)); }

Momentum boosted_from_rest_frame(const Momentum& p, const Momentum& frame) {
  const double mass = invariant_mass(frame);
  const double energy = (frame.e * p.e + spatial_dot(frame, p)) / mass;
  Momentum boosted = p + scaled(frame, (p.e + energy) / (frame.e + mass));
  boosted.e = energy;
  return boosted;
}

}  // namespace

double SingularEvents::uniform() { return (static_cast<double>(engine_() >> 12U) + 0.5) * 0x1p-52; }

Momentum SingularEvents::lightlike(double energy, double cos_theta) {
  const double pt = energy * std::sqrt(1 - cos_theta * cos_theta);
  const double phi = 2 * std::numbers::pi * uniform();
  return {energy, pt * std::cos(phi), pt * std::sin(phi), energy * cos_theta};
}

Momentum SingularEvents::any_direction(double energy) {
  // Flat in the angle rather than its cosine, to visit narrow cones around the beams too.
  return lightlike(energy, std::cos(std::numbers::pi * uniform()));
}

/// Sets up the beams and photons, and returns what is left for the fermions.
Momentum SingularEvents::radiate(LabPoint& event) {
  const BeamSettings& beams = settings_.beams;
  const auto loss = [this] { return std::pow(uniform(), 3); };
  Momentum total;
  for (const Beam beam : both_beams) {
    double energy = beams.energy[beam];
    if (beams.spectrum) {
      energy *= std::lerp(beams.spectrum->greatest[beam], beams.spectrum->least[beam], loss());
    }
    const Momentum axis = beams.axis(beam);
    event.particles[beam - 1] = scaled(axis, energy);
    Momentum& photon = beam == positron ? event.positron_photon : event.electron_photon;
    if (settings_.isr.mode[beam] != IsrMode::off) {
      const double radiated = energy * loss();
      const bool has_pt = settings_.isr.mode[beam] == IsrMode::pt;
      photon = has_pt ? any_direction(radiated) : scaled(axis, radiated);
    }
    total = total + event.particles[beam - 1] - photon;
  }
  return total;
}

/// Takes a particle of the given mass out of `parent`, which keeps the remainder.
Momentum SingularEvents::emit(Momentum& parent, double mass, double least_remainder,
                              bool remainder_is_fixed) {
  const double whole = invariant_mass(parent);
  const double remainder =
      least_remainder + (remainder_is_fixed ? 0 : uniform() * (whole - mass - least_remainder));
  const double energy = (whole * whole + mass * mass - remainder * remainder) / (2 * whole);
  Momentum at_rest = any_direction(std::sqrt(std::max(0.0, energy * energy - mass * mass)));
  at_rest.e = energy;
  const Momentum emitted = boosted_from_rest_frame(at_rest, parent);
  parent = parent - emitted;
  return emitted;
}

bool SingularEvents::share_out(Momentum total, Legs particles, LabPoint& event) {
  if (!(invariant_mass(total) > mass_of(particles))) return false;
  while (count_of(particles) > 1) {
    const int number = first_of(particles);
    particles &= ~legs(number);
    event.particles[number - 1] =
        emit(total, mass_of(legs(number)), mass_of(particles), count_of(particles) == 1);
  }
  event.particles[first_of(particles) - 1] = total;
  return true;
}

std::optional<LabPoint> SingularEvents::draw() {
  LabPoint event;
  Momentum total = radiate(event);
  event.sqrt_shat = invariant_mass(total);
  const Legs others = final_legs & ~legs(limit_.first, limit_.second);
  if (event.sqrt_shat <= mass_of(others)) return std::nullopt;

  Momentum& first = event.particles[limit_.first - 1];
  Momentum& second = event.particles[limit_.second - 1];
  if (limit_.kind == SingularLimit::Kind::collinear_pair) {
    const Momentum photon = emit(total, 0, mass_of(others), false);
    const double share = uniform();
    first = scaled(photon, share);
    second = scaled(photon, 1 - share);
  } else if (limit_.kind == SingularLimit::Kind::soft_pair) {
    first = any_direction(soft_energy * uniform());
    second = any_direction(soft_energy * uniform());
  } else {
    // The trace of pt gives it an azimuth.
    second = scaled(first, uniform()) + lightlike(soft_energy, 0);
    total = total - second;
  }
  if (!share_out(total, others, event)) return std::nullopt;
  return event;
}

}  // namespace caliburn
