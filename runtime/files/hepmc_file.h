#pragma once

#include "files/event_file.h"

namespace caliburn {

/// A HepMC3 ASCII file.
std::unique_ptr<EventFile> open_hepmc_file(std::shared_ptr<TextSink> sink,
                                           const RunInformation& run, std::uint64_t events_before);

}  // namespace caliburn
