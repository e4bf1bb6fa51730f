#include "files/event_file.h"

#include "base/archive.h"
#include "files/gzip.h"
#include "files/output_file.h"

namespace caliburn {

void check_event_path(const std::string& path) {
  event_format_of(path);
  check_output_path(path);
}

std::string encoder_recipe(const RunInformation& run) {
  std::vector<std::array<double, 2>> variations;
  variations.reserve(run.variations.size());
  for (const VariationResult& each : run.variations)
    variations.push_back({each.sigma_pb, each.error_pb});
  return to_bytes(run.sigma_pb, run.error_pb, variations);
}

EncoderMaker encoder_maker(const Settings& settings) {
  return [settings](std::string_view recipe) -> EventEncoder {
    RunInformation run;
    run.settings = settings;
    std::vector<std::array<double, 2>> variations;
    from_bytes(recipe, run.sigma_pb, run.error_pb, variations);
    for (const auto& [sigma_pb, error_pb] : variations) {
      run.variations.push_back(
          {.name = {}, .sigma_pb = sigma_pb, .error_pb = error_pb, .histograms = {}});
    }
    return [run, &format = event_format_of(settings.event_file)](
               EventOrder events, std::uint64_t first_number, std::string& bytes) {
      bytes.clear();
      if (!is_gzipped(run.settings.event_file))
        return format.append_events(bytes, run, events, first_number);
      thread_local std::string text;
      text.clear();
      format.append_events(text, run, events, first_number);
      append_gzip_member(bytes, text);
    };
  };
}

EventFile::EventFile(const RunInformation& run, std::shared_ptr<TextSink> sink, bool has_events)
    : format_(event_format_of(run.settings.event_file)), sink_(std::move(sink)) {
  if (!has_events) sink_->write(format_.header_text(header_of(run)));
}

void EventFile::finish() {
  sink_->write(format_.closing_line);
  sink_->commit();
}

}  // namespace caliburn
