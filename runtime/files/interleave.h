#pragma once

#include <span>

#include "files/farm_job.h"
#include "files/text_sink.h"

namespace caliburn {

/// Throws InputError unless the files can go into one of that name.
void require_joinable(std::span<const JobEvents> files, const std::string& target);

std::vector<std::uint64_t> member_counts_of(std::span<const JobEvents> files);

/// Writes the events of all files in a random order, so that any stretch is a fair sample.
/// Unweighted ones get one weight, such that the mean is the cross section of `mean`; each further
/// weight of an event keeps its ratio to that. Returns the "events" of the JSON result.
Document interleave(std::span<const JobEvents> files, std::span<const double> shares,
                    const FarmJob& mean, const std::string& target, TextSink& sink);

}  // namespace caliburn
