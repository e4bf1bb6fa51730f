#pragma once

#include <cstdint>
#include <span>
#include <string>
#include <string_view>

#include "files/file_header.h"
#include "files/run_information.h"
#include "files/stored_event.h"
#include "spec/event.h"

namespace caliburn {

class InputFile;

/// The text of an event file. These functions keep no state, so any thread may format any block.
struct EventFormat {
  std::string (*header_text)(const FileHeader& header);
  /// The events of a file count from 1.
  void (*append_events)(std::string& text, const RunInformation& run, EventOrder events,
                        std::uint64_t first_number);
  std::string_view closing_line;

  /// For EventReader, which describes them.
  FileHeader (*read_header)(InputFile& file);
  bool (*take_event)(InputFile& file, std::string& text);
  void (*parse_event)(const FileHeader& header, StoredEvent& event);
};

/// Version 3 of the Les Houches event file.
extern const EventFormat les_houches_format;

/// HepMC3's ASCII format.
extern const EventFormat hepmc_format;

/// The format that the name ends in, with or without .gz; null if there is none.
const EventFormat* find_event_format(std::string_view path);

/// The same, but throws InputError if there is none.
const EventFormat& event_format_of(std::string_view path);

}  // namespace caliburn
