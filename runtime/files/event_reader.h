#pragma once

#include <cstdint>
#include <memory>
#include <string>

#include "files/event_format.h"
#include "files/input_file.h"

namespace caliburn {

/// Streams a Les Houches or HepMC3 file of any generator, gzipped or not, in constant memory.
/// What it does not understand stays in the header and the events, for whoever writes them again.
/// Throws InputError, with the file and the event, for a file that is damaged or cut short.
class EventReader {
 public:
  /// The content tells the format, so the path may be that of a pipe.
  explicit EventReader(std::string path);

  [[nodiscard]] const EventFormat& format() const { return *format_; }
  [[nodiscard]] const FileHeader& header() const { return header_; }

  /// False after the last event.
  bool next(StoredEvent& event);

 private:
  std::string path_;
  std::unique_ptr<InputFile> file_;
  const EventFormat* format_ = nullptr;
  FileHeader header_;
  std::uint64_t count_ = 0;
};

}  // namespace caliburn
