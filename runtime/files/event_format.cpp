#include "files/event_format.h"

#include "base/messages.h"
#include "files/gzip.h"
#include "files/hepmc.h"
#include "files/les_houches.h"

namespace caliburn {

const EventFormat les_houches_format{les_houches_header_text, append_les_houches_events,
                                     "</LesHouchesEvents>\n", read_les_houches_header,
                                     take_les_houches_event,  parse_les_houches_event};

const EventFormat hepmc_format{
    hepmc_header_text, append_hepmc_events, "HepMC::Asciiv3-END_EVENT_LISTING\n\n",
    read_hepmc_header, take_hepmc_event,    parse_hepmc_event};

const EventFormat* find_event_format(std::string_view path) {
  path = without_gz(path);
  if (path.ends_with(".lhe")) return &les_houches_format;
  if (path.ends_with(".hepmc") || path.ends_with(".hepmc3")) return &hepmc_format;
  return nullptr;
}

const EventFormat& event_format_of(std::string_view path) {
  if (const EventFormat* format = find_event_format(path)) return *format;
  refuse("cannot tell the format of \"{}\"; end the name in .lhe, .hepmc, .lhe.gz or .hepmc.gz",
         path);
}

}  // namespace caliburn
