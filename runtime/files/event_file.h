#pragma once

#include <memory>
#include <string>

#include "files/event_format.h"
#include "files/text_sink.h"

namespace caliburn {

/// Throws InputError unless `path` ends in .lhe or .hepmc, with or without .gz, and is writable.
void check_event_path(const std::string& path);

/// What the text of an event depends on besides the settings, which every rank has.
std::string encoder_recipe(const RunInformation& run);

/// For the settings' event file: in its format, and compressed if its name says so.
EncoderMaker encoder_maker(const Settings& settings);

/// A stream of events. Without finish(), no file appears and an earlier one is left alone.
class EventFile {
 public:
  /// Writes the header, unless the sink holds earlier events.
  EventFile(const RunInformation& run, std::shared_ptr<TextSink> sink, bool has_events = false);

  /// Takes what an encoder has made.
  void write(std::string_view bytes) { sink_->write_encoded(bytes); }

  /// Writes the closing line and commits the file.
  void finish();

 private:
  const EventFormat& format_;
  std::shared_ptr<TextSink> sink_;
};

}  // namespace caliburn
