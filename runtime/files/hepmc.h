#pragma once

#include <climits>

#include "files/event_format.h"

namespace caliburn {

/// The format numbers events in 32 bits, so the numbers start over.
constexpr int hepmc_event_number(std::uint64_t number) {
  return static_cast<int>((number - 1) % INT_MAX + 1);
}

// The parts of hepmc_format.

std::string hepmc_header_text(const FileHeader& header);
void append_hepmc_events(std::string& text, const RunInformation& run, EventOrder events,
                         std::uint64_t first_number);
FileHeader read_hepmc_header(InputFile& file);
bool take_hepmc_event(InputFile& file, std::string& text);
void parse_hepmc_event(const FileHeader& header, StoredEvent& event);

}  // namespace caliburn
