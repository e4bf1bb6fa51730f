#include "generate/members.h"

#include "spec/sample.h"

namespace caliburn {

Members::Members(const Sample& sample, RunSettings settings)
    : settings_(std::move(settings)),
      entries_(members_of(sample, settings_)),
      running_(settings_),
      slots_(entries_.size()) {}

const Setup& Members::setup(int member) const {
  Slot& slot = slots_[member];
  const std::lock_guard lock(slot.mutex);
  if (!slot.setup) {
    const Process& process = *entries_[member].process;
    RunSettings own = settings_;
    own.integration.seed = member_seed(own.integration.seed, member, process.description.name);
    slot.setup.emplace(process, std::move(own), &running_);
  }
  return slot.setup.value();
}

}  // namespace caliburn
