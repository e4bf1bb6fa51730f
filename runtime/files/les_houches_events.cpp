#include <array>

#include "base/messages.h"
#include "files/escapes.h"
#include "files/event_text.h"
#include "files/les_houches.h"
#include "files/shower_scale.h"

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

void put_particle(EventText& out, const EventParticle& particle) {
  const auto [first_mother, last_mother] = mothers(particle);
  const FourMomentum<double>& p = particle.momentum;
  out.put(particle.pdg_id, static_cast<int>(particle.status), first_mother, last_mother,
          particle.colour, particle.anticolour, p.x, p.y, p.z, p.e, particle.mass, " 0",
          particle.helicity == 0 ? no_helicity : particle.helicity, "\n");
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

/// There may be any number, so each leaves the stack at once.
void append_weights(std::string& text, EventText& out, std::span<const std::string> opening_tags,
                    std::span<const double> weights) {
  if (weights.empty()) return;
  out.put("<rwgt>\n");
  for (std::size_t index = 0; index < weights.size(); ++index) {
    out.move_to(text);
    text += opening_tags[index];
    out.put(Joined{weights[index]}, "</wgt>\n");
  }
  out.put("</rwgt>\n");
}

}  // namespace

void append_les_houches_events(std::string& text, const RunInformation& run,
                               std::span<const Event> events, std::uint64_t /*first_number*/) {
  const std::string alphas = couplings(run.settings.model);
  std::vector<std::string> weight_tags;
  weight_tags.reserve(run.settings.variations.size());
  for (const Variation& variation : run.settings.variations) {
    weight_tags.push_back(formatted("<wgt id=\"{}\">", xml_text(variation.name)));
  }
  EventText out;
  for (const Event& event : events) {
    out.put("<event>\n", event.size, event.process, event.weight, event.scale, alphas);
    for (const EventParticle& particle : event.particles()) put_particle(out, particle);
    put_scales(out, event);
    append_weights(text, out, weight_tags, event.variations);
    out.put("</event>\n");
    out.move_to(text);
  }
}

}  // namespace caliburn
