#pragma once

#include "output/event_file.h"

namespace caliburn {

/// A Les Houches event file, version 3.
std::unique_ptr<EventFile> open_les_houches_file(const std::string& path,
                                                 const RunInformation& run);

}  // namespace caliburn
