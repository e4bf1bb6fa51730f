#include "collision/phase_space.h"

#include <algorithm>
#include <cmath>
#include <limits>

#include "spec/implied_limits.h"

namespace caliburn {
namespace {

/// A pole is mapped well before a run warns of it, and always below the W mass.
double least_shown_mass(const PhysicsSettings& settings) {
  if (settings.beams.sqrt_s < settings.model.mass_w) return 0;
  return settings.least_visible_decay_mass() / 2;
}

}  // namespace

PhaseSpace::PhaseSpace(const ProcessDescription& process, const PhysicsSettings& settings)
    : least_shown_pole_(std::pow(least_shown_mass(settings), 2)) {
  const ModelSettings& model = settings.model;
  const auto set_pole = [&](Shape shape, double mass, double width) {
    pole_masses2_[static_cast<int>(shape)] = mass * mass;
    // A zero width is only allowed out of reach, where any small one maps alike.
    pole_widths_[static_cast<int>(shape)] = mass * (width > 0 ? width : 1e-3 * mass);
  };
  set_pole(Shape::w, model.mass_w, model.width_w);
  set_pole(Shape::z, model.mass_z, model.width_z);
  set_pole(Shape::higgs, model.mass_h, model.width_h);
  set_pole(Shape::top, model.masses[Flavour::t], model.width_t);
  for (const Flavour in_code : all_flavours) {
    fermion_masses2_[in_code] = std::pow(model.masses[process.actual_flavours[in_code]], 2);
  }

  for (int number = 1; number <= 6; ++number) {
    const double mass = model.masses[process.flavour(number)];
    masses2_[number - 1] = mass * mass;
    least_masses_[legs(number)] = mass;
  }
  greatest_masses_.fill(std::numeric_limits<double>::infinity());
  const double s = settings.beams.sqrt_s * settings.beams.sqrt_s;
  for (Legs set = 1; set <= all_legs; ++set) {
    bool has_mass = false;
    for (int number = 1; number <= 6; ++number) has_mass |= holds(set, number) && mass2(number) > 0;
    closest_[set] = (has_mass ? 1e-50 : 1e-8) * s;
  }
  const Criterion cuts = criterion_of(settings.cuts, process);
  for (const Limit& limit : implied_limits(cuts, process, settings)) apply(limit, settings);

  // A set is at least as heavy as any two parts of it, and a part no heavier than the whole.
  for (Legs set = 1; set <= all_legs; ++set) {
    for (Legs part = (set - 1) & set; part != 0; part = (part - 1) & set) {
      least_masses_[set] =
          std::max(least_masses_[set], least_masses_[part] + least_masses_[set ^ part]);
      greatest_masses_[part] = std::min(greatest_masses_[part], greatest_masses_[set]);
    }
  }
}

void PhaseSpace::apply(const Limit& limit, const PhysicsSettings& settings) {
  using Kind = Observable::Kind;
  const Kind kind = limit.observable.kind;
  const Legs set = kind == Kind::sqrt_shat ? final_legs : limit.observable.particles;
  if ((kind == Kind::mass || kind == Kind::sqrt_shat) && count_of(set) > 1) {
    least_masses_[set] = std::max(least_masses_[set], limit.low);
    greatest_masses_[set] = std::min(greatest_masses_[set], limit.high);
  }
  const auto raise = [](double& least, double value) { least = std::max(least, value); };
  const auto keep_away = [&](Legs transfer, double invariant) {
    raise(closest_[transfer], invariant);
  };
  if (kind == Kind::q && limit.low > 0) {
    // A channel may name the transfer by the legs on either side of it.
    const Legs transfer = set | legs(beam_like(first_of(set)));
    for (const Legs side : {transfer, all_legs ^ transfer}) keep_away(side, limit.low * limit.low);
    raise(forward_cuts_[transfer].q2, limit.low * limit.low);
  }
  // A photon's pt can deflect a forward particle past an angular cut.
  if (std::ranges::count(settings.isr.mode, IsrMode::pt) > 0) return;
  // The momentum transfer of a particle with a hundredth of the beam's energy at the cut.
  const double per_unit_cosine = 0.005 * settings.beams.sqrt_s * settings.beams.sqrt_s;
  if (kind == Kind::cos && count_of(set & beam_legs) == 1 && limit.high < 1) {
    keep_away(set, per_unit_cosine * (1 - limit.high));
    const PerBeam<double>& energy = settings.beams.energy;
    const double boost =
        std::pow(energy[positron] / energy[electron], holds(set, positron) ? 1 : -1);
    raise(forward_cuts_[set].tan2_half_angle,
          boost * (1 - limit.high) / std::max(1 + limit.high, 1e-9));
  }
  if (kind == Kind::pt && count_of(set) == 1 && limit.low > 0) {
    for (const Beam beam : both_beams) {
      // A beam that leans has a pt of its own.
      const double pt = limit.low - settings.beams.lean() * settings.beams.energy[beam];
      if (pt <= 0) continue;
      keep_away(set | legs(beam), pt * pt);
      raise(forward_cuts_[set | legs(beam)].pt2, pt * pt);
    }
  }
}

}  // namespace caliburn
