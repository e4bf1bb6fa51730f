#pragma once

#include "files/event_file.h"

namespace caliburn {

/// A Les Houches event file, version 3.
std::unique_ptr<EventFile> open_les_houches_file(std::shared_ptr<TextSink> sink,
                                                 const RunInformation& run,
                                                 std::uint64_t events_before);

}  // namespace caliburn
