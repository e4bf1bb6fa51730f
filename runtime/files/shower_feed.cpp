#include "files/shower_feed.h"

#include <algorithm>
#include <cstdlib>

#include "base/cores.h"
#include "base/messages.h"
#include "files/escapes.h"
#include "files/event_reader.h"
#include "files/fields.h"
#include "files/result_record.h"
#include "files/shower_scale.h"

namespace caliburn {
namespace {

Document feed_process(const FileHeader::Process& process) {
  Document table;
  table.add("number", static_cast<double>(process.number));
  table.add("name", process.name);
  table.add("sigma_pb", process.sigma_pb);
  table.add("error_pb", process.error_pb);
  return table;
}

std::string feed_header(const FileHeader& header) {
  Document beams = Document::list();
  for (Fields fields(header.beams); !fields.at_end();) beams.append(fields.real());
  Document table;
  table.add("beams", std::move(beams));
  table.add("processes", list_of(header.processes, feed_process));
  // All that a HepMC3 file of the same runs would say before its events, but for the weights.
  FileHeader ours;
  ours.runs = header.runs;
  ours.processes = header.processes;
  ours.version = header.version;
  if (!ours.processes.empty() && ours.processes.front().name.empty()) ours.processes.clear();
  table.add("hepmc_header", hepmc_format.header_text(ours));
  table.add("is_ours", !header.runs.empty());
  table.add("cores", static_cast<std::uint64_t>(usable_cores()));
  std::string line = as_json(table);
  std::erase(line, '\n');
  return line + '\n';
}

/// Older files and those of other generators get the scales that ours have.
void supply_scales(StoredEvent& event) {
  constexpr int incoming = -1;
  for (StoredParticle& particle : event.particles) {
    const int mother = particle.mothers[0];
    if (particle.status != 1 || std::abs(particle.pdg_id) != 11 || particle.start_scale >= 0 ||
        mother == 0 || event.particles[mother - 1].status != incoming) {
      continue;
    }
    for (const StoredParticle& beam : event.particles) {
      if (beam.status != incoming || beam.pdg_id != particle.pdg_id) continue;
      const double most = event.scale > 0 ? event.scale : 2 * beam.momentum.e;
      particle.start_scale = scattered_beam_scale(beam.momentum, particle.momentum, most);
    }
  }
}

void append_feed_event(std::string& text, StoredEvent& event) {
  const bool has_scales = std::ranges::any_of(
      event.particles, [](const StoredParticle& particle) { return particle.start_scale >= 0; });
  supply_scales(event);
  text += formatted(R"({{"process":{},"scale":{},"alphas":[{},{}],"has_scales":{},"weights":{{)",
                    event.process, event.scale, event.alpha_qed, event.alpha_qcd, has_scales);
  for (const StoredEvent::Weight& weight : event.weights) {
    // YAML's quoted strings are JSON's too.
    text += formatted("{}:{},", yaml_text(weight.name), weight.value);
  }
  text.pop_back();
  text += R"(},"particles":[)";
  for (const StoredParticle& line : event.particles) {
    const FourMomentum<double>& p = line.momentum;
    text += formatted("[{},{},{},{},{},{},{},{},{},{},{},{},{},{}],", line.pdg_id, line.status,
                      line.mothers[0], line.mothers[1], line.colours[0], line.colours[1], p.x, p.y,
                      p.z, p.e, line.mass, line.lifetime, line.spin, line.start_scale);
  }
  if (!event.particles.empty()) text.pop_back();
  text += "]}\n";
}

}  // namespace

void feed_shower(const std::string& path, const std::function<void(std::string_view)>& write) {
  constexpr std::size_t block_bytes = std::size_t{1} << 16;
  EventReader reader(path);
  reader.require_les_houches("the shower");
  std::string text = feed_header(reader.header());
  for (StoredEvent event; reader.next(event);) {
    append_feed_event(text, event);
    if (text.size() < block_bytes) continue;
    write(text);
    text.clear();
  }
  write(text);
}

}  // namespace caliburn
