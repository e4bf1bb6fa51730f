#pragma once

#include <optional>
#include <string>
#include <vector>

#include "files/event_file.h"
#include "frontend/run_report.h"

namespace caliburn {

/// Throws InputError if an output cannot be written, or would replace an input or another output.
void check_run_paths(const Settings& settings, const std::optional<std::string>& card);

/// Where a stopped run writes instead of `path`, so that an earlier result there survives. It may
/// replace its `own` files, to which the answer is added.
std::string path_for_partial(const std::string& path, std::vector<std::string>& own);

/// Writes the result and the histograms, and commits them together with the events, if any.
void write_run_files(const RunReport& report, const OutputSettings& output, EventFile* events);

}  // namespace caliburn
