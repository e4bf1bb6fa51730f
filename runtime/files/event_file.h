#pragma once

#include <memory>
#include <span>
#include <string>

#include "files/text_sink.h"
#include "spec/event.h"
#include "spec/settings.h"

namespace caliburn {

/// The version of what we put into event files beyond their standards.
inline constexpr int event_format_version = 1;

/// What the header of an event file records.
struct RunInformation {
  std::string process;  ///< Such as "e-nebar-u-dbar".
  Settings settings;
  std::string card;  ///< The resolved card, as TOML.
  double sigma_pb = 0;
  double error_pb = 0;
  double event_weight = 0;  ///< Run::event_weight().
  std::string version;      ///< Of the program; may be empty.
};

/// A stream of events. Without finish(), no file appears and an earlier one is left alone.
class EventFile {
 public:
  EventFile() = default;
  virtual ~EventFile() = default;
  EventFile(const EventFile&) = delete;
  EventFile& operator=(const EventFile&) = delete;

  virtual void write(std::span<const Event> events) = 0;

  /// Hands all events so far to the sink.
  virtual void flush() = 0;

  /// Writes the closing lines and commits the file.
  virtual void finish() = 0;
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
