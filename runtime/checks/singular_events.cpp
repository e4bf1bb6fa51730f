#include "checks/singular_events.h"

#include <algorithm>
#include <cmath>
#include <numbers>

namespace caliburn {
namespace {

using Momentum = LabEvent::Momentum;

constexpr double soft_energy = 1e-30;

Momentum scaled(const Momentum& p, double factor) {
  return {p.e * factor, p.x * factor, p.y * factor, p.z * factor};
}

double spatial_dot(const Momentum& a, const Momentum& b) {
  return a.x * b.x + a.y * b.y + a.z * b.z;
}

/// Negative if spacelike.
double invariant_mass(const Momentum& p) {
  const double square = p.e * p.e - spatial_dot(p, p);
  return std::copysign(std::sqrt(std::abs(square)), square);
}

Momentum boosted_from_rest_frame(const Momentum& p, const Momentum& frame) {
  const double mass = invariant_mass(frame);
  const double energy = (frame.e * p.e + spatial_dot(frame, p)) / mass;
  Momentum boosted = p + scaled(frame, (p.e + energy) / (frame.e + mass));
  boosted.e = energy;
  return boosted;
}

double value_of(const Observable& observable, const LabEvent& event) {
  using Kind = Observable::Kind;
  const Legs set = observable.kind == Kind::sqrt_shat ? final_legs : observable.particles;
  Momentum sum;
  for (int number = 1; number <= 6; ++number) {
    if (holds(set, number)) sum = sum + event.particle[number];
  }
  if (set == 0) {
    const int harder = event.photon[0].e >= event.photon[1].e ? 0 : 1;
    sum = event.photon[observable.photon == 0 ? harder : observable.photon - 1];
  }
  switch (observable.kind) {
    case Kind::energy:
    case Kind::photon_energy:
      return sum.e;
    case Kind::pt:
    case Kind::photon_pt:
      return std::sqrt(sum.x * sum.x + sum.y * sum.y);
    case Kind::rapidity:
      return std::atanh(std::clamp(sum.z / sum.e, -1.0, 1.0));
    case Kind::recoil:
      return invariant_mass(event.particle[1] + event.particle[2] - sum);
    case Kind::cos: {
      const Momentum& a = event.particle[first_of(set)];
      const Momentum& b = event.particle[first_of(set & (set - 1))];
      return std::clamp(spatial_dot(a, b) / std::sqrt(spatial_dot(a, a) * spatial_dot(b, b)), -1.0,
                        1.0);
    }
    default:
      return std::abs(invariant_mass(sum));
  }
}

}  // namespace

bool passes(const Cut& cut, const LabEvent& event) {
  const double value = value_of(cut.observable, event);
  const double compared = cut.observable.absolute ? std::abs(value) : value;
  return cut.low <= compared && compared <= cut.high;
}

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

double SingularEvents::mass_of(Legs particles) const {
  double mass = 0;
  for (int number = 3; number <= 6; ++number) {
    if (holds(particles, number)) mass += settings_.model.masses[process_.flavour(number)];
  }
  return mass;
}

/// Sets up the beams and photons, and returns what is left for the fermions.
Momentum SingularEvents::radiate(LabEvent& event) {
  Momentum total;
  for (const int beam : {0, 1}) {
    const double direction = (beam == 1) == settings_.beams.electron_along_z ? 1 : -1;
    const double energy = settings_.beams.energy[beam];
    event.particle[beam + 1] = {energy, 0, 0, direction * energy};
    if (settings_.isr.mode[beam] != IsrMode::off) {
      const double radiated = energy * std::pow(uniform(), 3);
      const bool has_pt = settings_.isr.mode[beam] == IsrMode::pt;
      event.photon[beam] = has_pt ? any_direction(radiated) : lightlike(radiated, direction);
    }
    total = total + event.particle[beam + 1] - event.photon[beam];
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

bool SingularEvents::share_out(Momentum total, Legs particles, LabEvent& event) {
  if (!(invariant_mass(total) > mass_of(particles))) return false;
  while (count_of(particles) > 1) {
    const int number = first_of(particles);
    particles &= ~legs(number);
    event.particle[number] =
        emit(total, mass_of(legs(number)), mass_of(particles), count_of(particles) == 1);
  }
  event.particle[first_of(particles)] = total;
  return true;
}

std::optional<LabEvent> SingularEvents::draw() {
  LabEvent event;
  Momentum total = radiate(event);
  const Legs others = final_legs & ~legs(limit_.first, limit_.second);
  if (invariant_mass(total) <= mass_of(others)) return std::nullopt;

  Momentum& first = event.particle[limit_.first];
  Momentum& second = event.particle[limit_.second];
  if (limit_.kind == SingularLimit::Kind::collinear_pair) {
    const Momentum photon = emit(total, 0, mass_of(others), false);
    const double share = uniform();
    first = scaled(photon, share);
    second = scaled(photon, 1 - share);
  } else if (limit_.kind == SingularLimit::Kind::soft_pair) {
    first = any_direction(soft_energy * uniform());
    second = any_direction(soft_energy * uniform());
  } else {
    second = scaled(first, uniform());
    total = total - second;
  }
  if (!share_out(total, others, event)) return std::nullopt;
  return event;
}

}  // namespace caliburn
