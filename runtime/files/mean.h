#pragma once

#include <span>

#include "files/farm_job.h"

namespace caliburn {

/// A job counts by its size. Weights from the jobs' own errors would favour those that missed the
/// rare large weights, and bias the mean low.
std::vector<double> shares_of(std::span<const FarmJob> jobs);

/// The members have the shares of their jobs, so they still add up to the whole.
FarmJob mean_of(std::span<const FarmJob> jobs);

/// In the shape of one run's result. `member_counts` is empty without events.
Document merged_document(const FarmJob& mean, std::span<const std::uint64_t> member_counts);

}  // namespace caliburn
