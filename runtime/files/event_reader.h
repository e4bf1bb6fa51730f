#pragma once

#include <cstdint>
#include <exception>
#include <memory>
#include <string>

#include "base/messages.h"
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

  /// Throws InputError for a HepMC3 file, which `command` does not take.
  void require_les_houches(std::string_view command) const;

  /// False after the last event.
  bool next(StoredEvent& event);

  /// next() in two steps, of which any thread may do the slower second. Events count from 1.
  bool take_text(StoredEvent& event);
  void parse(StoredEvent& event, std::uint64_t number) const;

  /// Like at_place() with the file and the event, which it only spells out for a refusal.
  template <class Action>
  [[nodiscard]] auto at_event(std::uint64_t number, const Action& action) const {
    try {
      return action();
    } catch (const InputError& error) {
      refuse("event {} of \"{}\": {}", number, path_, error.what());
    }
  }

 private:
  [[noreturn]] void refuse_as_damaged(std::uint64_t number, const std::exception& cause) const;

  std::string path_;
  std::unique_ptr<InputFile> file_;
  const EventFormat* format_ = nullptr;
  FileHeader header_;
  std::uint64_t count_ = 0;
};

}  // namespace caliburn
