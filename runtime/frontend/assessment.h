#pragma once

#include "frontend/run_report.h"
#include "generate/run.h"

namespace caliburn {

/// A report with the warnings that need no points. Throws InputError as check_sample() does.
RunReport checked_report(const Sample& sample, const Settings& settings);

/// Tells a new run which members the checks have found empty.
void leave_out_empty_members(Run& run, const RunReport& report);

/// Copies what the run has found for each member so far.
void note_members(const Run& run, RunReport& report);

/// After the integration: adds its results and warnings to the report, and returns the warnings.
std::vector<std::string> assess_integration(const Run& run, RunReport& report);

}  // namespace caliburn
