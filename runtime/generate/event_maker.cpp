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
      label_drawer_(setup.process, setup.settings, setup.running.nominal.get()),
      beams_{fermion(positron, 0), fermion(electron, 0)} {
  for (const History& history : process_.histories) {
    layouts_.push_back(
        {layout_of(history, 0), layout_of(history, static_cast<int>(process_.flows.size()) - 1)});
  }
}

void EventMaker::add(const Candidate& candidate, Pack weight,
                     std::span<const Complex<Pack>> amplitudes, unsigned chosen,
                     const StreamId& stream, EventStore& events) {
  for (; chosen != 0; chosen &= chosen - 1) {
    copy_lane(candidate, __builtin_ctz(chosen), waiting_, count_);
    waiting_.weight[count_] = weight[__builtin_ctz(chosen)];
    label_drawer_.take_amplitudes(amplitudes, __builtin_ctz(chosen), count_);
    if (++count_ == lanes) flush(stream, events);
  }
}

void EventMaker::flush(const StreamId& stream, EventStore& events) {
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
  const std::array<Labels, lanes> labels = label_drawer_.draw(
      candidate.momenta, lab.observer, uniform_packs(stream, label_stream, first).data(), count);
  for (int lane = 0; lane < count; ++lane) {
    Event& event = events.add();
    event.process = process_number_;
    event.weight = candidate.weight[lane];
    event.variations.clear();
    for (const Pack ratio : ratios) event.variations.push_back(event.weight * ratio[lane]);
    fill(lab, lane, labels[lane], event);
  }
}

EventParticle EventMaker::fermion(int number, int flow) const {
  EventParticle particle;
  particle.pdg_id = fermion_number(number) * data_of(process_.description.flavour(number)).pdg_id;
  particle.status = number <= 2 ? Status::beam : Status::outgoing;
  particle.mass = laboratory_.mass(number);
  int colour = first_colour;
  for (int line = 0; line < 2; ++line) {
    const int antiquark = process_.flows[flow][line];
    if (antiquark == 0) continue;
    if (number == 3 + 2 * line) particle.colour = colour;
    if (number == antiquark) particle.anticolour = colour;
    ++colour;
  }
  return particle;
}

EventParticle EventMaker::resonance(const Propagator& line, const Layout& layout) const {
  EventParticle particle;
  particle.status = Status::resonance;
  int charge_thirds = 0;
  int open_colour = 0;
  for (int number = 3; number <= 6; ++number) {
    if (!holds(line.legs, number)) continue;
    const EventParticle& daughter = layout.fermions[number - 3];
    charge_thirds +=
        fermion_number(number) * data_of(process_.description.flavour(number)).charge_thirds;
    open_colour += daughter.colour - daughter.anticolour;
  }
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

EventMaker::Layout EventMaker::layout_of(const History& history, int flow) const {
  Layout layout;
  for (int number = 3; number <= 6; ++number) layout.fermions[number - 3] = fermion(number, flow);
  // A resonance inside another comes later, and so has the last word on its legs' mother.
  for (int index = 0; const Propagator& line : history.resonances()) {
    layout.resonances[index] = resonance(line, layout);
    layout.resonances[index].mother = layout.fermions.at(first_of(line.legs) - 3).mother;
    for (int number = 3; number <= 6; ++number) {
      if (holds(line.legs, number)) layout.fermions[number - 3].mother = index;
    }
    ++index;
  }
  return layout;
}

void EventMaker::fill(const LabPack& lab, int lane, const Labels& labels, Event& event) const {
  const auto in_lane = [lane](const PackMomentum& p) {
    return Momentum{p.e[lane], p.x[lane], p.y[lane], p.z[lane]};
  };
  int size = 0;
  int first_resonance = 0;
  const auto add = [&](const EventParticle& model, const Momentum& momentum) -> EventParticle& {
    EventParticle& particle = event.storage[size++] = model;
    particle.momentum = momentum;
    particle.mother = model.mother < 0 ? -1 : first_resonance + model.mother;
    return particle;
  };
  const auto add_fermion = [&](const EventParticle& model, int number) {
    add(model, in_lane(lab.particles[number - 1])).helicity = labels.helicities[number - 1];
  };

  const Beam along_z = laboratory_.direction(positron) > 0 ? positron : electron;
  for (const Beam beam : {along_z, along_z == positron ? electron : positron})
    add_fermion(beams_[beam], beam);
  for (const Beam beam : both_beams) {
    // Whether there is one is too random for a branch.
    const Momentum momentum = in_lane(lab.photons[beam]);
    add({.pdg_id = photon_id, .momentum = {}, .radiated_by = beam == along_z ? 0 : 1}, momentum);
    size -= momentum.e > 0 ? 0 : 1;
  }
  first_resonance = size;
  const Layout& layout = layouts_[labels.history][labels.flow];
  for (const Propagator& line : process_.histories[labels.history].resonances()) {
    Momentum sum;
    for (Legs left = line.legs; left != 0; left &= left - 1)
      sum = sum + in_lane(lab.particles[first_of(left) - 1]);
    add(layout.resonances[size - first_resonance], sum).mass =
        std::sqrt(std::max(sum.mass2(), 0.0));
  }
  for (int number = 3; number <= 6; ++number) add_fermion(layout.fermions[number - 3], number);
  event.size = size;
  event.scale = lab.sqrt_shat[lane];
}

}  // namespace caliburn
