#include "files/event_file.h"

#include <algorithm>

#include "files/output_file.h"

namespace caliburn {

EventFile::EventFile(const EventFormat& format, RunInformation run, std::shared_ptr<TextSink> sink,
                     std::uint64_t events_before)
    : format_(format), run_(std::move(run)), sink_(std::move(sink)), count_(events_before) {
  if (events_before == 0) sink_->write(format_.header_text(header_of(run_)));
}

void EventFile::write(std::span<const Event> events) {
  // Text of this size is still in the processor's cache when it is written.
  constexpr std::size_t block_bytes = std::size_t{1} << 18;
  constexpr std::size_t events_at_once = 64;
  while (!events.empty()) {
    const std::span<const Event> some = events.first(std::min(events.size(), events_at_once));
    format_.append_events(text_, run_, some, count_ + 1);
    count_ += some.size();
    events = events.subspan(some.size());
    if (text_.size() >= block_bytes) flush();
  }
}

void EventFile::flush() {
  sink_->write(text_);
  text_.clear();
}

void EventFile::finish() {
  text_ += format_.closing_line;
  flush();
  sink_->commit();
}

void check_event_path(const std::string& path) {
  event_format_of(path);
  check_output_path(path);
}

std::unique_ptr<EventFile> open_event_file(const std::string& path, const RunInformation& run) {
  event_format_of(path);
  return open_event_file(path, run, std::make_shared<OutputFile>(path), 0);
}

std::unique_ptr<EventFile> open_event_file(const std::string& path, const RunInformation& run,
                                           std::shared_ptr<TextSink> sink,
                                           std::uint64_t events_before) {
  return std::make_unique<EventFile>(event_format_of(path), run, std::move(sink), events_before);
}

}  // namespace caliburn
