#pragma once

#include "files/event_format.h"

namespace caliburn {

// The parts of les_houches_format.

std::string les_houches_header_text(const FileHeader& header);
void append_les_houches_events(std::string& text, const RunInformation& run, EventOrder events,
                               std::uint64_t first_number);
FileHeader read_les_houches_header(InputFile& file);
bool take_les_houches_event(InputFile& file, std::string& text);
void parse_les_houches_event(const FileHeader& header, StoredEvent& event);

}  // namespace caliburn
