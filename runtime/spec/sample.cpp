#include "spec/sample.h"

#include <algorithm>

#include "base/messages.h"
#include "base/text.h"

namespace caliburn {

std::vector<SampleEntry> members_of(const Sample& sample, const RunSettings& settings) {
  const auto mixing_variation = std::ranges::find_if(
      settings.variations, [](const Variation& each) { return each.physics.model.mixes(); });
  const bool uses_mixing = settings.model.mixes() || mixing_variation != settings.variations.end();
  std::vector<SampleEntry> members;
  CkmUse previous = CkmUse::any;
  for (const SampleEntry& entry : sample.entries) {
    // An entry for a unit matrix comes right before that of the same member with mixing.
    const bool needs_mixing = entry.ckm == CkmUse::mixed && previous != CkmUse::unit;
    previous = entry.ckm;
    if (needs_mixing && !settings.model.mixes() && (entry.is_named || uses_mixing)) {
      refuse(R"(model.ckm: {} exists only through CKM mixing, {}; set model.ckm = "pdg"{})",
             description_of(*entry.process).name,
             entry.is_named ? "and the matrix is 1" : "so the nominal run has no such events",
             entry.is_named ? "" : ", and make the unit matrix the variation");
    }
    if (entry.ckm != (uses_mixing ? CkmUse::unit : CkmUse::mixed)) members.push_back(entry);
  }
  return members;
}

std::uint64_t member_seed(std::uint64_t seed, std::size_t position, std::string_view name) {
  // TOML's integers have 63 bits.
  return position == 0 ? seed : hash_of(formatted("{} {}", seed, name)) >> 1U;
}

}  // namespace caliburn
