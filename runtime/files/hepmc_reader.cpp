#include "base/limits.h"
#include "base/messages.h"
#include "base/text.h"
#include "files/fields.h"
#include "files/hepmc.h"
#include "files/input_file.h"

namespace caliburn {
namespace {

constexpr std::string_view end_of_listing = "HepMC::Asciiv3-END_EVENT_LISTING";

StoredEvent::Number read_number(Fields& fields, const StoredEvent& event) {
  const double value = fields.real();
  return event.number_at(fields.last(), value);
}

void read_weights(Fields fields, const FileHeader& header, StoredEvent& event) {
  for (std::size_t index = 0; !fields.at_end(); ++index) {
    const bool is_named = index < header.weight_names.size();
    event.weights.push_back({read_number(fields, event),
                             is_named ? header.weight_names[index] : std::to_string(index)});
  }
}

/// Two counts of events stand between the nominal cross section and the others.
void read_cross_sections(Fields fields, StoredEvent& event) {
  for (int index = 0; !fields.at_end(); ++index) {
    const StoredEvent::Number number = read_number(fields, event);
    if (index != 2 && index != 3) event.cross_sections.push_back(number);
  }
}

void read_attribute(Fields fields, StoredEvent& event) {
  const std::string_view name = fields.word();
  if (name == "GenCrossSection") read_cross_sections(fields, event);
  if (name == "signal_process_id") event.process = fields.integer();
}

}  // namespace

void parse_hepmc_event(const FileHeader& header, StoredEvent& event) {
  Fields counts(std::string_view(event.text).substr(1));
  event.number = read_number(counts, event);
  counts.integer();
  int missing_particles = counts.integer();
  event.process = 1;
  event.weights.clear();
  event.cross_sections.clear();
  for (std::string_view rest = event.text; !rest.empty();) {
    const std::string_view line = rest.substr(0, rest.find('\n'));
    rest.remove_prefix(line.size() + 1);
    if (line.starts_with("P ")) --missing_particles;
    if (line.starts_with("W ")) read_weights(Fields(line.substr(2)), header, event);
    if (line.starts_with("A 0 ")) read_attribute(Fields(line.substr(4)), event);
    if (line.starts_with("HepMC::")) refuse("it goes on after its end; join files with merge");
  }
  if (missing_particles != 0) refuse("its number of particles is wrong");
  if (event.weights.empty()) refuse("it has no weight");
}

bool take_hepmc_event(InputFile& file, std::string& text) {
  text.clear();
  if (file.peek(1).empty()) return false;
  if (file.take_until("\nE ", text, limits::event_bytes)) {
    file.take(1, text);
  } else {
    const std::size_t end = text.rfind(end_of_listing);
    if (end == std::string::npos || (end > 0 && text[end - 1] != '\n')) refuse("it is cut short");
    text.resize(end);
    if (text.empty()) return false;
  }
  return true;
}

}  // namespace caliburn
