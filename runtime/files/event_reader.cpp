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

bool EventReader::next(StoredEvent& event) {
  ++count_;
  try {
    return format_->read_event(*file_, header_, event);
  } catch (const InputError& error) {
    refuse("\"{}\" is damaged at event {}: {}", path_, count_, error.what());
  }
}

}  // namespace caliburn
