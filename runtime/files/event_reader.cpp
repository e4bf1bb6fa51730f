#include "files/event_reader.h"

#include "base/messages.h"

namespace caliburn {

EventReader::EventReader(std::string path) : path_(std::move(path)) {
  at_place(formatted("cannot read \"{}\"", path_), [this] {
    file_ = std::make_unique<InputFile>(path_);
    const bool is_hepmc = file_->peek(8).find("HepMC::") != std::string_view::npos;
    format_ = is_hepmc ? &hepmc_format : &les_houches_format;
    header_ = format_->read_header(*file_);
  });
}

void EventReader::require_les_houches(std::string_view command) const {
  if (format_ == &les_houches_format) return;
  refuse("\"{}\" is a HepMC3 file, and {} takes a Les Houches file", path_, command);
}

bool EventReader::next(StoredEvent& event) {
  if (!take_text(event)) return false;
  parse(event, count_);
  return true;
}

bool EventReader::take_text(StoredEvent& event) {
  ++count_;
  try {
    return format_->take_event(*file_, event.text);
  } catch (const InputError& error) {
    refuse_as_damaged(count_, error);
  }
}

void EventReader::parse(StoredEvent& event, std::uint64_t number) const {
  try {
    format_->parse_event(header_, event);
  } catch (const InputError& error) {
    refuse_as_damaged(number, error);
  }
}

void EventReader::refuse_as_damaged(std::uint64_t number, const std::exception& cause) const {
  refuse("\"{}\" is damaged at event {}: {}", path_, number, cause.what());
}

}  // namespace caliburn
