#include "input/sample_checks.h"

#include <algorithm>

#include "base/messages.h"
#include "input/checks.h"
#include "spec/sample.h"

namespace caliburn {
namespace {

void check_variation(const Variation& variation, const CheckedMember& member,
                     const RunSettings& nominal) {
  const ProcessDescription& process = member.process();
  require_same_masses(process, nominal.model, variation.physics.model);
  try {
    check_integration(process, RunSettings{variation.physics, {}});
  } catch (const NothingToIntegrate&) {
    return;  // Its weights are 0.
  }
  if (member.why_empty.empty()) return;
  refuse(
      "it has diagrams where the nominal run has none; make the larger selection the nominal one");
}

CheckedMember check_member(const SampleEntry& entry, const RunSettings& settings, bool is_alone) {
  CheckedMember member{entry, {}, {}};
  try {
    member.warnings = check_integration(member.process(), settings);
  } catch (const NoDiagram& error) {
    if (is_alone) throw;
    member.why_empty = error.what();
  } catch (const NothingToIntegrate& error) {
    if (entry.is_named) throw;
    member.why_empty = error.what();
  }
  for (const Variation& variation : settings.variations) {
    at_place("the weight " + in_quotes(variation.name),
             [&] { check_variation(variation, member, settings); });
  }
  return member;
}

}  // namespace

void require_same_masses(const ProcessDescription& process, const ModelSettings& nominal,
                         const ModelSettings& varied) {
  for (int number = 1; number <= 6; ++number) {
    const Flavour flavour = process.flavour(number);
    if (varied.masses[flavour] == nominal.masses[flavour]) continue;
    refuse("masses.{} changes the phase space, so it needs a run of its own",
           data_of(flavour).name);
  }
}

std::vector<CheckedMember> check_sample(const Sample& sample, const RunSettings& settings) {
  const std::vector<SampleEntry> entries = members_of(sample, settings);
  std::vector<CheckedMember> members;
  for (const SampleEntry& entry : entries) {
    const auto check = [&] { return check_member(entry, settings, entries.size() == 1); };
    members.push_back(entries.size() == 1 ? check()
                                          : at_place(description_of(*entry.process).name, check));
  }
  if (std::ranges::count(members, "", &CheckedMember::why_empty) == 0) {
    refuse("no member of {} has a cross section; for {}: {}", sample.name,
           members.front().process().name, members.front().why_empty);
  }
  return members;
}

const Process& only_process(const Sample& sample, const RunSettings& settings,
                            std::string_view command) {
  const std::vector<SampleEntry> members = members_of(sample, settings);
  if (members.size() == 1) return *members.front().process;
  refuse("{} takes one final state, and {} has {}; build one of them, such as {}", command,
         sample.name, members.size(), sample.first().name);
}

}  // namespace caliburn
