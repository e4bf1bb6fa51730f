#include "base/limits.h"
#include "base/messages.h"
#include "base/text.h"
#include "files/fields.h"
#include "files/input_file.h"
#include "files/les_houches.h"
#include "files/xml.h"

namespace caliburn {
namespace {

constexpr std::string_view closing_tag = "</LesHouchesEvents>";

StoredParticle read_particle(Fields& fields) {
  StoredParticle particle;
  particle.pdg_id = fields.integer();
  particle.status = fields.integer();
  particle.mothers = {fields.integer(), fields.integer()};
  particle.colours = {fields.integer(), fields.integer()};
  FourMomentum<double>& p = particle.momentum;
  for (double* value :
       {&p.x, &p.y, &p.z, &p.e, &particle.mass, &particle.lifetime, &particle.spin}) {
    *value = fields.real();
  }
  return particle;
}

void read_weight(Fields& fields, std::string name, StoredEvent& event) {
  const double value = fields.real();
  event.weights.push_back({event.number_at(fields.last(), value), std::move(name)});
}

void read_named_weights(const XmlNode& rwgt, StoredEvent& event) {
  for (const XmlNode& node : xml_nodes(rwgt.content)) {
    Fields fields(node.content);
    if (node.name == "wgt") read_weight(fields, node.attribute("id"), event);
  }
}

/// The compact form, in the order of the header.
void read_listed_weights(const XmlNode& list, const FileHeader& header, StoredEvent& event) {
  Fields fields(list.content);
  for (std::size_t index = 1; !fields.at_end(); ++index) {
    const bool is_named = index < header.weight_names.size();
    read_weight(fields, is_named ? header.weight_names[index] : std::to_string(index), event);
  }
}

void read_scales(const XmlNode& scales, StoredEvent& event) {
  for (std::size_t line = 1; line <= event.particles.size(); ++line) {
    const std::string value = scales.attribute("pt_start_" + std::to_string(line));
    if (!value.empty()) event.particles[line - 1].start_scale = Fields(value).real();
  }
}

void read_content(std::string_view content, const FileHeader& header, StoredEvent& event) {
  Fields fields(content);
  const int size = fields.integer();
  event.process = fields.integer();
  event.weights.clear();
  read_weight(fields, header.weight_names.front(), event);
  for (double* value : {&event.scale, &event.alpha_qed, &event.alpha_qcd}) *value = fields.real();
  event.particles.clear();
  event.radiating_beam = 0;
  for (int line = 0; line < size; ++line) {
    for (const int mother : event.particles.emplace_back(read_particle(fields)).mothers) {
      if (mother < 0 || mother > size) refuse("there is no line {} to be a mother", mother);
    }
  }
  for (const XmlNode& node : xml_nodes(fields.rest())) {
    if (node.name == "rwgt") read_named_weights(node, event);
    if (node.name == "weights") read_listed_weights(node, header, event);
    if (node.name == "scales") read_scales(node, event);
    if (node.name == "radiating_beam") event.radiating_beam = Fields(node.content).integer();
  }
}

}  // namespace

bool take_les_houches_event(InputFile& file, std::string& text) {
  // Whatever stands between two events goes with the second.
  text.clear();
  std::size_t start = std::string::npos;
  while (start == std::string::npos) {
    if (!file.take_through("</event>", text, limits::event_bytes)) {
      const bool is_closed = text.find(closing_tag) != std::string::npos;
      if (is_closed && find_opening_tag(text, "event") == std::string::npos) return false;
      refuse("it is cut short");
    }
    text.erase(0, text.find_first_not_of(blanks));
    start = find_opening_tag(text, "event");
  }
  if (std::string_view(text).substr(0, start).find(closing_tag) != std::string::npos) {
    refuse("it goes on after {}; join files with merge", closing_tag);
  }
  text += '\n';
  return true;
}

void parse_les_houches_event(const FileHeader& header, StoredEvent& event) {
  const std::string_view text = event.text;
  const std::string_view content = text.substr(text.find('>', find_opening_tag(text, "event")) + 1);
  if (find_opening_tag(content, "event") != std::string::npos) refuse("it has no end");
  read_content(content, header, event);
}

}  // namespace caliburn
