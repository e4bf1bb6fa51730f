#pragma once

#include <cstdint>
#include <vector>

#include "spec/description.h"
#include "spec/sampling_settings.h"

namespace caliburn {

/// The final states that a sample has with these settings. Throws InputError if one that was named
/// needs CKM mixing, and there is none.
std::vector<SampleEntry> members_of(const Sample& sample, const RunSettings& settings);

/// The first member has the run's seed. Unlike seed + n, the others' do not meet those of the next
/// job on a farm.
std::uint64_t member_seed(std::uint64_t seed, std::size_t position, std::string_view name);

}  // namespace caliburn
