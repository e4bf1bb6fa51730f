#include <array>

#include "base/messages.h"
#include "files/escapes.h"
#include "files/event_format.h"
#include "files/event_text.h"

namespace caliburn {
namespace {

/// IDWTUP: weights are in pb, their mean is the cross section, and a shower keeps every event with
/// its weight. Under 3 it would set the weights of overweight events to 1.
constexpr int weight_strategy = 4;

constexpr int no_helicity = 9;

/// The four -1 say that the beams have no parton densities.
std::string init_lines(const RunInformation& run) {
  const BeamSettings& beams = run.settings.beams;
  const Beam forward = beams.electron_along_z ? electron : positron;
  const int forward_id = beams.electron_along_z ? 11 : -11;
  std::string text =
      formatted("{} {} {} {} -1 -1 -1 -1 {} {}\n", forward_id, -forward_id, beams.energy[forward],
                beams.energy[other(forward)], weight_strategy, run.members.size());
  int number = 0;
  for (const MemberInformation& member : run.members) {
    text +=
        formatted("{} {} {} {}\n", member.sigma_pb, member.error_pb, run.event_weight, ++number);
  }
  return text;
}

std::string les_houches_header(const RunInformation& run) {
  return formatted(R"(<LesHouchesEvents version="3.0">
<header>
<caliburn format="{}" process="{}" seed="{}">
{}
</caliburn>
<caliburn_members>
{}</caliburn_members>
</header>
<init>
{}<generator name="Caliburn" version="{}"></generator>
</init>
)",
                   event_format_version, xml_text(run.process), run.settings.integration.seed,
                   xml_text(run.card), xml_text(member_lines(run.members)), init_lines(run),
                   xml_text(run.version));
}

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

void append_les_houches(std::string& text, const RunInformation& run, std::span<const Event> events,
                        std::uint64_t /*first_number*/) {
  const std::string alphas = couplings(run.settings.model);
  EventText out;
  for (const Event& event : events) {
    out.put("<event>\n", event.size, event.process, event.weight, event.scale, alphas);
    for (const EventParticle& particle : event.particles()) put_particle(out, particle);
    out.put("</event>\n");
    out.move_to(text);
  }
}

}  // namespace

const EventFormat les_houches_format{les_houches_header, append_les_houches,
                                     "</LesHouchesEvents>\n"};

}  // namespace caliburn
