#pragma once

#include <span>

#include "files/farm_job.h"

namespace caliburn {

/// Throws InputError unless the jobs have one physics, the same histograms and weights, and
/// different seeds. Returns warnings.
std::vector<std::string> require_mergeable(std::span<const FarmJob> jobs);

/// Jobs often run in directories of their own, and their files are moved together.
std::string event_file_of(const FarmJob& job);

/// Throws InputError unless the events are those that the result speaks of.
void require_same_run(const FarmJob& job, const JobEvents& events);

}  // namespace caliburn
