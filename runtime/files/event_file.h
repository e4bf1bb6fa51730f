#pragma once

#include <memory>
#include <span>
#include <string>

#include "files/event_format.h"
#include "files/text_sink.h"

namespace caliburn {

/// A stream of events. Without finish(), no file appears and an earlier one is left alone.
class EventFile {
 public:
  EventFile(const EventFormat& format, RunInformation run, std::shared_ptr<TextSink> sink,
            std::uint64_t events_before);

  void write(std::span<const Event> events);

  /// Hands all events so far to the sink.
  void flush();

  /// Writes the closing line and commits the file.
  void finish();

 private:
  const EventFormat& format_;
  RunInformation run_;
  std::shared_ptr<TextSink> sink_;
  std::uint64_t count_;
  std::string text_;
};

/// Throws InputError unless `path` ends in .lhe or .hepmc, with or without .gz, and is writable.
void check_event_path(const std::string& path);

/// Opens a Les Houches or a HepMC3 file, as the extension says, and writes its header.
std::unique_ptr<EventFile> open_event_file(const std::string& path, const RunInformation& run);

/// The same, into a sink. If that holds `events_before` > 0 events, it has the header too.
std::unique_ptr<EventFile> open_event_file(const std::string& path, const RunInformation& run,
                                           std::shared_ptr<TextSink> sink,
                                           std::uint64_t events_before);

}  // namespace caliburn
