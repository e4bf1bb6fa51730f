#pragma once

#include "output/event_file.h"

namespace caliburn {

/// A HepMC3 ASCII file.
std::unique_ptr<EventFile> open_hepmc_file(const std::string& path, const RunInformation& run);

}  // namespace caliburn
