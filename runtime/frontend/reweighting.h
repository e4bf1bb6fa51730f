#pragma once

#include <set>

#include "files/event_reader.h"
#include "files/text_sink.h"
#include "frontend/ratio_sums.h"

namespace caliburn {

struct Reweighted {
  RatioSums sums;
  std::set<const Process*> processes;  ///< Those that the file has.
};

/// Writes the reader's file with the variations' weights added, on the settings' threads and in
/// constant memory. Throws InputError, and runtime_error if a signal stops it.
Reweighted reweight_file(EventReader& reader, const Sample& sample, const RunSettings& settings,
                         TextSink& sink);

}  // namespace caliburn
