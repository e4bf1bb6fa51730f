#include "input/reach.h"

#include <algorithm>
#include <cmath>
#include <numbers>
#include <utility>

#include "base/messages.h"
#include "input/final_state.h"
#include "spec/implied_limits.h"

namespace caliburn {
namespace {

constexpr double spread_tail = 6;  // Standard deviations.
constexpr Legs first_final = legs(3);
constexpr double forward_cos = 0.9998;    // About one degree,
constexpr double forward_rapidity = 4.6;  // which is this rapidity,
constexpr double forward_pt = 1;          // and in GeV about this pt or q at LEP.

Bound sum_of(Bound a, const Bound& b) {
  a.value += b.value;
  a.cuts.insert(a.cuts.end(), b.cuts.begin(), b.cuts.end());
  return a;
}

void raise_to(Bound& bound, const Bound& other) {
  if (other.value > bound.value) bound = other;
}

void intersect(Window& window, const Window& other) {
  raise_to(window.low, other.low);
  if (other.high.value < window.high.value) window.high = other.high;
}

void require_below(const Bound& least, const Bound& most, std::string_view name, Legs particles) {
  if (least.value <= most.value) return;
  refuse_as_empty(
      "no phase space is left by {}: {}({}) would have to be at least {:.6g} and at most {:.6g} "
      "GeV; loosen the cuts or raise beams.sqrt_s",
      naming(sum_of(least, most).cuts), name, numbers_of(particles), least.value, most.value);
}

}  // namespace

Reach::Reach(const ProcessDescription& process, const PhysicsSettings& settings)
    : Reach(process, settings, criterion_of(settings.cuts, process)) {}

Reach::Reach(const ProcessDescription& process, const PhysicsSettings& settings,
             Criterion criterion)
    : process_(process),
      settings_(settings),
      criterion_(std::move(criterion)),
      limits_(implied_limits(criterion_, process, settings)),
      sqrt_s_(settings.beams.sqrt_s) {
  for (const Beam beam : both_beams) {
    const double tail = settings.beams.greatest_factor(beam, spread_tail);
    beam_energy_[beam] = settings.beams.energy[beam] * tail;
    sqrt_s_ *= std::sqrt(tail);
    if (settings.beams.energies_vary() || settings.isr.mode[beam] != IsrMode::off)
      energy_is_fixed_ = false;
  }
  for (Legs set = first_final; set <= final_legs; set += first_final) find_least_values(set);
}

Window Reach::window(Kind kind, Legs particles) const {
  return window_of({.kind = kind, .particles = particles}, limits_, settings_.cuts);
}

bool Reach::can_go_forward(Legs line) const {
  const Legs scattered = line & final_legs;
  const Window rapidity = window(Kind::rapidity, scattered);
  const BeamSettings& beams = settings_.beams;
  const Beam beam = beam_like(first_of(scattered));
  return window(Kind::cos, line).high.value > forward_cos &&
         window(Kind::pt, scattered).low.value < forward_pt + beams.lean() * beams.energy[beam] &&
         window(Kind::q, scattered).low.value < forward_pt &&
         (beams.direction(beam) > 0 ? rapidity.high.value : -rapidity.low.value) >
             -std::log(std::exp(-forward_rapidity) + beams.lean() / 2);
}

Window Reach::mass_window(Legs particles) const {
  Window masses = window(Kind::mass, particles);
  if (particles == final_legs) {
    intersect(masses, window(Kind::sqrt_shat, 0));
  } else if (energy_is_fixed_) {
    intersect(masses, window(Kind::recoil, final_legs & ~particles));
  }
  return masses;
}

double Reach::rest_mass(Legs particles) const {
  return caliburn::rest_mass(particles, process_, settings_.model);
}

void Reach::find_least_values(Legs particles) {
  Bound mass{rest_mass(particles)};
  Bound energy = window(Kind::energy, particles).low;
  raise_to(mass, mass_window(particles).low);
  raise_to(energy, window(Kind::pt, particles).low);
  for (Legs part = (particles - 1) & particles; part != 0; part = (part - 1) & particles) {
    raise_to(mass, sum_of(least_mass_[part], least_mass_[particles & ~part]));
    raise_to(energy, sum_of(least_energy_[part], least_energy_[particles & ~part]));
  }
  raise_to(energy, mass);
  least_mass_[particles] = mass;
  least_energy_[particles] = energy;
}

double Reach::greatest_mass(Legs particles) const {
  if (count_of(particles) == 1) return rest_mass(particles);
  double mass = sqrt_s_ - least_mass(final_legs & ~particles);
  for (Legs whole = first_final; whole <= final_legs; whole += first_final) {
    if ((whole & particles) != particles) continue;
    const double most =
        std::min(mass_window(whole).high.value, window(Kind::energy, whole).high.value);
    mass = std::min(mass, most - least_mass(whole & ~particles));
  }
  return mass;
}

double Reach::greatest_energy(Legs particles) const {
  const double others =
      beam_energy_[positron] + beam_energy_[electron] - rest_mass(final_legs & ~particles);
  if (count_of(particles) > 1) return others;
  const double mass = rest_mass(particles);
  const double recoil = rest_mass(final_legs & ~particles);
  const double in_rest_frame = (sqrt_s_ + (mass * mass - recoil * recoil) / sqrt_s_) / 2;
  const double pz =
      (beam_energy_[positron] - beam_energy_[electron]) * settings_.beams.crossing_factor();
  const double ahead = beam_energy_[positron] + beam_energy_[electron] + std::hypot(total_px(), pz);
  return std::min(others, in_rest_frame * ahead / sqrt_s_);
}

double Reach::total_px() const {
  return settings_.beams.lean() * (beam_energy_[positron] + beam_energy_[electron]);
}

bool Reach::has_pt_photon() const {
  return std::ranges::count(settings_.isr.mode, IsrMode::pt) > 0;
}

double Reach::greatest_photon(const Observable& observable) const {
  double most = 0;
  for (const Beam beam : both_beams) {
    const IsrMode mode = settings_.isr.mode[beam];
    const bool is_meant = observable.photon == 0 || observable.photon == beam;
    const bool needs_pt = observable.kind == Kind::photon_pt && total_px() == 0;
    const bool is_emitted = needs_pt ? mode == IsrMode::pt : mode != IsrMode::off;
    if (is_meant && is_emitted) most = std::ranges::max(beam_energy_);
  }
  return most;
}

Window Reach::natural_range(const Observable& observable) const {
  const Legs set = observable.kind == Kind::sqrt_shat ? final_legs : observable.particles;
  switch (observable.kind) {
    case Kind::cos:
      return {{-1}, {1}};
    case Kind::theta:
    case Kind::angle:
      return {{0}, {180}};
    case Kind::phi:
      return {{-std::numbers::pi}, {std::numbers::pi}};
    case Kind::delta_phi:
      return {{0}, {std::numbers::pi}};
    case Kind::delta_r:
      return {.low = {0}};
    case Kind::q:
      return {{0}, {sqrt_s_}};
    case Kind::et:
      return {{0}, {greatest_energy(set)}};
    case Kind::energy:
      return {{rest_mass(set)}, {greatest_energy(set)}};
    case Kind::pt: {
      const double head_on = set == final_legs && !has_pt_photon() ? 0 : sqrt_s_ / 2;
      return {{0}, {head_on / settings_.beams.crossing_factor() + total_px()}};
    }
    case Kind::sqrt_shat:
    case Kind::mass:
      if (count_of(set) == 1) return {{rest_mass(set)}, {rest_mass(set)}};
      return {{set == final_legs && energy_is_fixed_ ? sqrt_s_ : rest_mass(set)},
              {sqrt_s_ - rest_mass(final_legs & ~set)}};
    case Kind::recoil: {
      if (!settings_.beams.energies_vary()) {
        return {{rest_mass(final_legs & ~set)}, {sqrt_s_ - rest_mass(set)}};
      }
      const double most = std::max(sqrt_s_, settings_.beams.sqrt_s);
      return {{-most}, {most}};
    }
    case Kind::photon_energy:
    case Kind::photon_pt:
      return {{0}, {greatest_photon(observable)}};
    default:
      return {};
  }
}

void Reach::require_room(Legs particles) const {
  Window masses = mass_window(particles);
  intersect(masses, {.high = {sqrt_s_}});
  require_below(least_mass_[particles], masses.high, "mass", particles);
  Window energies = window(Kind::energy, particles);
  intersect(energies, {.high = {greatest_energy(particles)}});
  require_below(least_energy_[particles], energies.high, "energy", particles);
}

void Reach::require_in_natural_range(const Limit& limit) const {
  const Window range = natural_range(limit.observable);
  const double high = range.high.value;
  const double low = limit.observable.absolute ? std::max(range.low.value, 0.0) : range.low.value;
  if (low == high && (limit.low > high || limit.high < low)) {
    refuse_as_empty(
        "no phase space is left by {}: with these beams and isr.mode the quantity is always {:.6g}",
        naming({settings_.cuts[limit.cut].text}), low);
  }
  if (low < high && (limit.low >= high || limit.high <= low)) {
    refuse_as_empty(
        "no phase space is left by {}: the quantity lies between {:.6g} and {:.6g}; loosen it",
        naming({settings_.cuts[limit.cut].text}), low, high);
  }
}

/// If none has room, the last one gives the reason.
void Reach::require_an_alternative(const Criterion& criterion) const {
  for (const Criterion& part : criterion.parts) {
    if (criterion.kind == Criterion::Kind::all) {
      require_an_alternative(part);
      continue;
    }
    try {
      Reach(process_, settings_, part).require_limits_to_fit();
      return;
    } catch (const NothingToIntegrate&) {
      if (&part == &criterion.parts.back()) throw;
    }
  }
}

void Reach::require_limits_to_fit() const {
  for (const Limit& limit : limits_) {
    window_of(limit.observable, limits_, settings_.cuts);
    require_in_natural_range(limit);
  }
  for (Legs set = first_final; set <= final_legs; set += first_final) require_room(set);
  require_an_alternative(criterion_);
}

void Reach::require_phase_space() const {
  const double threshold = std::max(rest_mass(final_legs), 2 * settings_.model.masses[Flavour::e]);
  if (settings_.beams.sqrt_s <= threshold) {
    refuse_as_empty(
        "beams.sqrt_s: {:.7g} GeV is not above the threshold of {}, {:.7g} GeV; raise it",
        settings_.beams.sqrt_s, process_.name, threshold);
  }
  for (std::size_t cut = 0; cut < settings_.cuts.size(); ++cut) {
    if (!criterion_.parts[cut].never_passes()) continue;
    refuse_as_empty("no phase space is left by {}: no particles of {} can pass it",
                    naming({settings_.cuts[cut].text}), process_.name);
  }
  require_limits_to_fit();
}

}  // namespace caliburn
