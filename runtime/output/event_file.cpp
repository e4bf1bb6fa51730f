#include "output/event_file.h"

#include <string_view>

#include "output/hepmc_file.h"
#include "output/les_houches_file.h"
#include "output/output_file.h"
#include "support/errors.h"

namespace caliburn {
namespace {

enum class EventFormat { les_houches, hepmc };

EventFormat format_of(const std::string& path) {
  std::string_view name = path;
  if (name.ends_with(".gz")) name.remove_suffix(3);
  if (name.ends_with(".lhe")) return EventFormat::les_houches;
  if (name.ends_with(".hepmc") || name.ends_with(".hepmc3")) return EventFormat::hepmc;
  throw InputError("events.file: cannot tell the format of \"" + path +
                   "\"; end the name in .lhe, .hepmc, .lhe.gz or .hepmc.gz");
}

}  // namespace

void check_event_path(const std::string& path) {
  format_of(path);
  check_output_path(path);
}

std::unique_ptr<EventFile> open_event_file(const std::string& path, const RunInformation& run) {
  return format_of(path) == EventFormat::les_houches ? open_les_houches_file(path, run)
                                                     : open_hepmc_file(path, run);
}

}  // namespace caliburn
