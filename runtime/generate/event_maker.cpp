#include "generate/event_maker.h"

#include <algorithm>
#include <cmath>

#include "base/repacker.h"
#include "montecarlo/point_source.h"

namespace caliburn {
namespace {

constexpr int photon_id = 22;
constexpr int first_colour = 501;

/// +1 for the fermions 2, 3 and 5, and -1 for the antifermions.
int fermion_number(int number) { return (number % 2 == 1) == (number > 2) ? 1 : -1; }

}  // namespace

EventMaker::EventMaker(const Setup& setup, VariationWeigher& variations)
    : process_(setup.process),
      initial_state_(setup.initial_state),
      variations_(variations),
      laboratory_(initial_state_.recoils() ? setup.laboratory.with_photon_pt(true)
                                           : setup.laboratory),
      label_drawer_(setup.process, setup.settings, setup.running.nominal.get()) {}

void EventMaker::add(const Candidate& candidate, Pack weight, std::span<const Complex<Pack>> amplitudes,
                     unsigned chosen, const StreamId& stream, std::vector<Event>& events) {
  for (; chosen != 0; chosen &= chosen - 1) {
    copy_lane(candidate, __builtin_ctz(chosen), waiting_, count_);
    waiting_.weight[count_] = weight[__builtin_ctz(chosen)];
    label_drawer_.take_amplitudes(amplitudes, __builtin_ctz(chosen), count_);
    if (++count_ == lanes) flush(stream, events);
  }
}

void EventMaker::flush(const StreamId& stream, std::vector<Event>& events) {
  const int count = std::exchange(count_, 0);
  if (count == 0) return;
  for (int lane = count; lane < lanes; ++lane) copy_lane(waiting_, 0, waiting_, lane);
  const Candidate& candidate = waiting_;
  const Kinematics<Pack>& hard = label_drawer_.set_momenta(candidate.momenta);
  const std::span<const Pack> ratios = variations_.ratios(candidate, Spins::summed);
  const auto first = static_cast<std::uint32_t>(events.size());
  Radiation radiation = candidate.radiation;
  if (initial_state_.recoils()) {
    initial_state_.add_photon_pt(radiation, hard,
                                 uniform_packs(stream, recoil_stream, first).data());
  }
  LabPack lab;
  laboratory_.transform(candidate.momenta, radiation, lab);
  const std::array<Labels, lanes> labels =
      label_drawer_.draw(candidate.momenta, lab.observer,
                         uniform_packs(stream, label_stream, first).data(), count);
  for (int lane = 0; lane < count; ++lane) {
    Event& event = events.emplace_back();
    event.process = process_number_;
    event.weight = candidate.weight[lane];
    event.variations.reserve(ratios.size());
    for (const Pack ratio : ratios) event.variations.push_back(event.weight * ratio[lane]);
    fill(lab.point(lane), labels[lane], event);
  }
}

EventParticle EventMaker::fermion(int number, const LabPoint& point, const Labels& labels) const {
  EventParticle particle;
  particle.pdg_id = fermion_number(number) * data_of(process_.description.flavour(number)).pdg_id;
  particle.status = number <= 2 ? Status::beam : Status::outgoing;
  particle.momentum = point.particle(number);
  particle.mass = laboratory_.mass(number);
  particle.helicity = labels.helicities[number - 1];
  int colour = first_colour;
  for (int line = 0; line < 2; ++line) {
    const int antiquark = process_.flows[labels.flow][line];
    if (antiquark == 0) continue;
    if (number == 3 + 2 * line) particle.colour = colour;
    if (number == antiquark) particle.anticolour = colour;
    ++colour;
  }
  return particle;
}

EventParticle EventMaker::resonance(const Propagator& line,
                                    const std::array<EventParticle, 6>& fermions) const {
  EventParticle particle;
  particle.status = Status::resonance;
  int charge_thirds = 0;
  int open_colour = 0;
  for (int number = 3; number <= 6; ++number) {
    if (!holds(line.legs, number)) continue;
    const EventParticle& daughter = fermions[number - 1];
    particle.momentum = particle.momentum + daughter.momentum;
    charge_thirds +=
        fermion_number(number) * data_of(process_.description.flavour(number)).charge_thirds;
    open_colour += daughter.colour - daughter.anticolour;
  }
  particle.mass = std::sqrt(std::max(particle.momentum.mass2(), 0.0));
  particle.colour = std::max(open_colour, 0);
  particle.anticolour = std::max(-open_colour, 0);
  const int sign = charge_thirds < 0 ? -1 : 1;
  if (line.particle == Particle::fermion) {
    particle.pdg_id = sign * data_of(line.flavour).pdg_id;
  } else {
    particle.pdg_id = line.particle == Particle::w   ? sign * 24
                      : line.particle == Particle::z ? 23
                                                     : 25;
  }
  return particle;
}

void EventMaker::fill(const LabPoint& point, const Labels& labels, Event& event) const {
  std::array<EventParticle, 6> fermions;
  for (int number = 1; number <= 6; ++number) fermions[number - 1] = fermion(number, point, labels);
  const auto add = [&](const EventParticle& particle) { event.storage[event.size++] = particle; };

  event.size = 0;
  event.scale = point.sqrt_shat;
  const int along_z = laboratory_.direction(1) > 0 ? 0 : 1;
  add(fermions[along_z]);
  add(fermions[1 - along_z]);
  for (int beam = 0; const Momentum& momentum : {point.positron_photon, point.electron_photon}) {
    const int line = along_z ^ beam++;
    if (momentum.e > 0) add({.pdg_id = photon_id, .momentum = momentum, .radiated_by = line});
  }
  // A resonance inside another comes later, and so has the last word on its legs' mother.
  for (const Propagator& line : process_.histories[labels.history].resonances()) {
    EventParticle particle = resonance(line, fermions);
    particle.mother = fermions[first_of(line.legs) - 1].mother;
    for (int number = 3; number <= 6; ++number) {
      if (holds(line.legs, number)) fermions[number - 1].mother = event.size;
    }
    add(particle);
  }
  for (int number = 3; number <= 6; ++number) add(fermions[number - 1]);
}

}  // namespace caliburn
