#include "files/mean.h"

#include <algorithm>
#include <map>

#include "files/result_record.h"
#include "input/card.h"
#include "spec/weighted_sum.h"

namespace caliburn {
namespace {

template <class Pick>
Outcome mean_outcome(std::span<const FarmJob> jobs, const Pick& pick) {
  Outcome mean;
  mean.process = pick(jobs.front()).process;
  std::vector<IntegrationResult> results;
  for (const FarmJob& job : jobs) {
    const Outcome& outcome = pick(job);
    if (mean.fingerprint.empty()) mean.fingerprint = outcome.fingerprint;
    if (mean.sample_class.empty()) mean.sample_class = outcome.sample_class;
    results.push_back(outcome.result);
    mean.cpu_seconds += outcome.cpu_seconds;
    mean.wall_seconds += outcome.wall_seconds;
    for (const std::string& warning : outcome.warnings) {
      if (std::ranges::count(mean.warnings, warning) == 0) mean.warnings.push_back(warning);
    }
  }
  mean.result = weighted_sum(results, shares_of(jobs));
  return mean;
}

Document outcome_document(const Outcome& outcome, const FarmJob& mean) {
  Document table;
  table.add("format", format_version);
  table.add("version", mean.version);
  table.add("process", outcome.process);
  table.add("fingerprint", outcome.fingerprint);
  table.add("complete", mean.complete);
  table.add("sigma_pb", outcome.result.sigma_pb);
  table.add("error_pb", outcome.result.error_pb);
  table.add("points", outcome.result.points);
  table.add("cpu_seconds", outcome.cpu_seconds);
  table.add("wall_seconds", outcome.wall_seconds);
  table.add("seeds", list_of(mean.seeds));
  table.add("warnings", list_of(outcome.warnings));
  table.add("settings", mean.settings);
  table.add("histograms", list_of(outcome.result.histograms, histogram_document));
  table.add("weights", weights_document(outcome.result));
  if (!outcome.sample_class.empty()) table.add("class", outcome.sample_class);
  return table;
}

Document classes_document(const std::vector<Outcome>& members,
                          std::span<const std::uint64_t> member_counts) {
  std::map<std::string, std::pair<std::vector<IntegrationResult>, std::uint64_t>> classes;
  for (std::size_t index = 0; index < members.size(); ++index) {
    if (members[index].sample_class.empty()) continue;
    auto& [results, events] = classes[members[index].sample_class];
    results.push_back(members[index].result);
    events += member_counts.empty() ? 0 : member_counts[index];
  }
  return list_of(classes, [](const auto& named) {
    const auto& [results, events] = named.second;
    const IntegrationResult sum = weighted_sum(results, std::vector<double>(results.size(), 1));
    Document table;
    table.add("name", named.first);
    table.add("members", std::uint64_t{results.size()});
    table.add("sigma_pb", sum.sigma_pb);
    table.add("error_pb", sum.error_pb);
    table.add("events", events);
    return table;
  });
}

}  // namespace

std::vector<double> shares_of(std::span<const FarmJob> jobs) {
  double total = 0;
  for (const FarmJob& job : jobs) total += static_cast<double>(job.size);
  std::vector<double> shares;
  for (const FarmJob& job : jobs) shares.push_back(static_cast<double>(job.size) / total);
  return shares;
}

FarmJob mean_of(std::span<const FarmJob> jobs) {
  FarmJob mean;
  static_cast<Outcome&>(mean) =
      mean_outcome(jobs, [](const FarmJob& job) -> const Outcome& { return job; });
  mean.version = jobs.front().version;
  mean.settings = jobs.front().settings;
  // A group that version 0.1 has merged has lost its members.
  std::size_t members = jobs.front().members.size();
  for (const FarmJob& job : jobs) {
    mean.complete &= job.complete;
    mean.seeds.insert(mean.seeds.end(), job.seeds.begin(), job.seeds.end());
    if (job.members.size() != members) members = 0;
  }
  for (std::size_t index = 0; index < members; ++index) {
    mean.members.push_back(mean_outcome(
        jobs, [index](const FarmJob& job) -> const Outcome& { return job.members[index]; }));
  }
  return mean;
}

Document merged_document(const FarmJob& mean, std::span<const std::uint64_t> member_counts) {
  Document table = outcome_document(mean, mean);
  if (mean.members.empty()) return table;
  table.add("classes", classes_document(mean.members, member_counts));
  table.add("members", list_of(mean.members, [&mean](const Outcome& member) {
              return outcome_document(member, mean);
            }));
  return table;
}

}  // namespace caliburn
