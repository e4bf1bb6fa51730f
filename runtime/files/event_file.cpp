#include "files/event_file.h"

#include <string_view>

#include "base/errors.h"
#include "files/hepmc_file.h"
#include "files/les_houches_file.h"
#include "files/output_file.h"

namespace caliburn {
namespace {

enum class EventFormat { les_houches, hepmc };

EventFormat format_of(const std::string& path) {
  std::string_view name = path;
  if (name.ends_with(".gz")) name.remove_suffix(3);
  if (name.ends_with(".lhe")) return EventFormat::les_houches;
  if (name.ends_with(".hepmc") || name.ends_with(".hepmc3")) return EventFormat::hepmc;
  throw InputError("cannot tell the format of \"" + path +
                   "\"; end the name in .lhe, .hepmc, .lhe.gz or .hepmc.gz");
}

}  // namespace

void check_event_path(const std::string& path) {
  format_of(path);
  check_output_path(path);
}

std::unique_ptr<EventFile> open_event_file(const std::string& path, const RunInformation& run) {
  format_of(path);
  return open_event_file(path, run, std::make_shared<OutputFile>(path), 0);
}

std::unique_ptr<EventFile> open_event_file(const std::string& path, const RunInformation& run,
                                           std::shared_ptr<TextSink> sink,
                                           std::uint64_t events_before) {
  const auto open =
      format_of(path) == EventFormat::les_houches ? open_les_houches_file : open_hepmc_file;
  return open(std::move(sink), run, events_before);
}

}  // namespace caliburn
