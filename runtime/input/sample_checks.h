#pragma once

#include <string>
#include <vector>

#include "spec/description.h"
#include "spec/sampling_settings.h"

namespace caliburn {

/// What the checks say of one member.
struct CheckedMember {
  SampleEntry entry;
  std::vector<std::string> warnings;
  std::string why_empty;  ///< If it counts as zero.

  [[nodiscard]] const ProcessDescription& process() const { return description_of(*entry.process); }
};

/// Throws InputError if a variation changes the mass of a beam or a final particle.
void require_same_masses(const ProcessDescription& process, const ModelSettings& nominal,
                         const ModelSettings& varied);

/// In the order of members_of(). Throws InputError, with the member's name, if one has no finite
/// cross section, if one that was named has no phase space, or if all are empty.
std::vector<CheckedMember> check_sample(const Sample& sample, const RunSettings& settings);

/// For `command`, which takes one final state. Throws InputError for a sample of several.
const Process& only_process(const Sample& sample, const RunSettings& settings,
                            std::string_view command);

}  // namespace caliburn
