#include <algorithm>
#include <cmath>

#include "base/messages.h"
#include "files/event_text.h"
#include "files/hepmc.h"

namespace caliburn {
namespace {

// HepMC keeps status 2 for hadrons and leptons that decay, and leaves 11 to 200 to the generator.
// Ours are those of Pythia's hard process.
constexpr int beam_status = 4;
constexpr int colliding_status = 21;
constexpr int resonance_status = 22;

double nominal_energy(const EventParticle& beam, const BeamSettings& beams) {
  return beams.energy[beam.pdg_id > 0 ? electron : positron];
}

bool is_nominal(const EventParticle& beam, const BeamSettings& beams) {
  constexpr double rounding = 1e-13;
  return std::abs(beam.momentum.e - nominal_energy(beam, beams)) <= rounding * beam.momentum.e;
}

EventParticle nominal_beam(EventParticle beam, const BeamSettings& beams) {
  const double energy = nominal_energy(beam, beams);
  FourMomentum<double>& p = beam.momentum;
  const double stretch =
      std::sqrt((energy * energy - beam.mass * beam.mass) / (p.x * p.x + p.y * p.y + p.z * p.z));
  p = {energy, stretch * p.x, stretch * p.y, stretch * p.z};
  return beam;
}

void put_attributes(EventText& out, int id, const EventParticle& particle) {
  if (particle.colour != 0) out.put("A", id, " flow1", particle.colour, "\n");
  if (particle.anticolour != 0) out.put("A", id, " flow2", particle.anticolour, "\n");
  if (particle.helicity != 0) out.put("A", id, " helicity", particle.helicity, "\n");
}

/// `origin` is a vertex if negative, else the only mother or 0.
void put_particle(EventText& out, int id, int origin, const EventParticle& particle, int status) {
  out.put("P", id, origin, particle.pdg_id);
  out.put_momentum(particle);
  out.put(status, "\n");
}

/// Analyses need the same beams in every event. So where a spread or spectrum has moved them, the
/// two nominal beams come first, each the mother of the particle that collides.
int added_beams(const Event& event, const BeamSettings& beams) {
  return is_nominal(event.storage[0], beams) && is_nominal(event.storage[1], beams) ? 0 : 2;
}

[[gnu::flatten]] void put_particles(EventText& out, const Event& event, const BeamSettings& beams,
                                    int added) {
  const std::span<const EventParticle> particles = event.particles();
  for (int index = 0; index < added; ++index) put_attributes(out, index + 1, particles[index]);
  for (int index = 0; index < event.size; ++index) {
    put_attributes(out, added + index + 1, particles[index]);
  }
  for (int index = 0; index < added; ++index) {
    put_particle(out, index + 1, 0, nominal_beam(particles[index], beams), beam_status);
  }
  for (int index = 0; index < 2; ++index) {
    put_particle(out, added + index + 1, added > 0 ? index + 1 : 0, particles[index],
                 added > 0 ? colliding_status : beam_status);
  }
  const int collision = -1 - added;
  out.put("V", collision, added > 0 ? " 0 [3,4]\n" : " 0 [1,2]\n");
  for (int index = 2; index < event.size; ++index) {
    const EventParticle& particle = particles[index];
    put_particle(out, added + index + 1,
                 particle.mother < 0 ? collision : added + particle.mother + 1, particle,
                 particle.status == Status::resonance ? resonance_status : 1);
  }
}

}  // namespace

void append_hepmc_events(std::string& text, const RunInformation& run, EventOrder events,
                         std::uint64_t first_number) {
  std::uint64_t number = first_number;
  std::string cross_sections =
      formatted("\nA 0 GenCrossSection {} {} -1 -1", run.sigma_pb, run.error_pb);
  for (const VariationResult& variation : run.variations) {
    cross_sections += formatted(" {} {}", variation.sigma_pb, variation.error_pb);
  }
  EventText out(text);
  for (std::size_t index = 0; index < events.size(); ++index) {
    const Event& event = prefetching(events, index);
    const int added = added_beams(event, run.settings.beams);
    const auto decays = static_cast<int>(
        std::ranges::count(event.particles(), Status::resonance, &EventParticle::status));
    out.put("E", hepmc_event_number(number++), added + 1 + decays, added + event.size,
            "\nU GEV MM\nW");
    out.put_weight(event.weight);
    if (run.variations.empty()) {
      out.put(cross_sections);
    } else {
      // There may be any number of weights, and of their cross sections.
      for (const double weight : event.variations) {
        out.put(weight);
        out.make_room();
      }
      out.flush() += cross_sections;
    }
    out.put("\nA 0 event_scale", event.scale, "\nA 0 signal_process_id", event.process, "\n");
    put_particles(out, event, run.settings.beams, added);
    out.make_room();
  }
  out.flush();
}

}  // namespace caliburn
