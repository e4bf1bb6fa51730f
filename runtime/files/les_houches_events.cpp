#include <array>

#include "base/messages.h"
#include "files/event_text.h"
#include "files/les_houches.h"
#include "files/shower_scale.h"
#include "files/weight_tags.h"

namespace caliburn {
namespace {

constexpr int no_helicity = 9;

/// AQEDUP and AQCDUP. The running schemes have no single alpha, which the standard writes as -1.
std::string couplings(const ModelSettings& model) {
  const double alpha = model.runs() ? -1 : model.fixed_alpha();
  return formatted(" {:.8g} {:.8g}\n", alpha, model.alpha_s);
}

std::array<int, 2> mothers(const EventParticle& particle) {
  if (particle.status == Status::beam) return {0, 0};
  if (particle.mother < 0) return {1, 2};
  return {particle.mother + 1, particle.mother + 1};
}

[[gnu::flatten]] void put_particle(EventText& out, const EventParticle& particle) {
  const auto [first_mother, last_mother] = mothers(particle);
  out.put(particle.pdg_id, static_cast<int>(particle.status), first_mother, last_mother,
          particle.colour, particle.anticolour);
  out.put_momentum(particle);
  out.put(" 0", particle.helicity == 0 ? no_helicity : particle.helicity, "\n");
}

/// Pythia starts the particles without a scale of their own at the largest one that is listed.
/// So the first beam, which does not radiate, carries the scale of the event.
void put_scales(EventText& out, const Event& event) {
  out.put("<scales pt_start_1=\"", Joined{event.scale});
  for (int index = 2; index < event.size; ++index) {
    const EventParticle& particle = event.storage[index];
    if (particle.mother >= 0) continue;
    for (const EventParticle& beam : event.particles().first(2)) {
      if (beam.pdg_id != particle.pdg_id) continue;
      const double scale = scattered_beam_scale(beam.momentum, particle.momentum, event.scale);
      out.put("\" pt_start_", Joined{index + 1}, "=\"", Joined{scale});
    }
  }
  out.put("\"/>\n");
}

/// The matrix element depends on which beam has radiated. Two photons tell by their order, and
/// one by its direction, unless it flies backward.
void put_radiating_beam(EventText& out, const Event& event) {
  const EventParticle& photon = event.storage[2];
  if (photon.radiated_by < 0 || event.storage[3].radiated_by >= 0) return;
  if ((photon.momentum.z > 0) == (event.storage[photon.radiated_by].momentum.z > 0)) return;
  out.put("<radiating_beam>", Joined{photon.radiated_by + 1}, "</radiating_beam>\n");
}

}  // namespace

void append_les_houches_events(std::string& text, const RunInformation& run, EventOrder events,
                               std::uint64_t /*first_number*/) {
  const std::string alphas = couplings(run.settings.model);
  const WeightTags weight_tags(run.settings.variations);
  EventText out(text);
  for (std::size_t index = 0; index < events.size(); ++index) {
    const Event& event = prefetching(events, index);
    out.put("<event>\n", event.size, event.process);
    out.put_weight(event.weight);
    out.put(event.scale, alphas);
    for (const EventParticle& particle : event.particles()) put_particle(out, particle);
    put_scales(out, event);
    put_radiating_beam(out, event);
    if (!event.variations.empty()) {
      out.put("<rwgt>\n");
      weight_tags.append(out.flush(), event.variations);
      out.put("</rwgt>\n");
    }
    out.put("</event>\n");
    out.make_room();
  }
  out.flush();
}

}  // namespace caliburn
