#include <algorithm>
#include <cmath>
#include <limits>

#include "base/messages.h"
#include "files/event_reader.h"
#include "files/farm_job.h"
#include "input/numbers.h"
#include "spec/weighted_sum.h"

namespace caliburn {
namespace {

[[noreturn]] void refuse_as_foreign(const std::string& path) {
  refuse("\"{}\" is damaged, or not an event file of Caliburn in format {}", path,
         event_format_version);
}

IntegrationResult estimate_of(double sigma_pb, double error_pb) {
  IntegrationResult result;
  result.sigma_pb = sigma_pb;
  result.error_pb = error_pb;
  return result;
}

/// Version 0.1 wrote no list of members, but a run for each.
void name_processes(FileHeader& header, const std::string& path) {
  if (!header.processes.empty() && !header.processes.front().name.empty()) return;
  std::vector<std::string> names;
  for (const FileHeader::Run& run : header.runs) {
    if (std::ranges::count(names, run.process) == 0) names.push_back(run.process);
  }
  if (header.processes.empty()) header.processes.resize(names.size());
  if (header.processes.size() != names.size()) refuse_as_foreign(path);
  for (std::size_t index = 0; index < names.size(); ++index) {
    header.processes[index].name = names[index];
    header.processes[index].number = static_cast<int>(index) + 1;
  }
}

void read_runs(const FileHeader& header, FarmJob& job) {
  constexpr std::string_view lead = "# fingerprint ";
  std::vector<std::string> processes;
  for (const FileHeader::Run& run : header.runs) {
    if (run.format != std::to_string(event_format_version) || !run.card.starts_with(lead)) {
      refuse_as_foreign(job.path);
    }
    const std::string fingerprint = run.card.substr(lead.size(), run.card.find('\n') - lead.size());
    job.fingerprints.insert(fingerprint);
    const auto member =
        std::ranges::find(header.processes, run.process, &FileHeader::Process::name);
    const bool is_member = member != header.processes.end();
    // In a group of version 0.1, the later members had seeds derived from that of the first.
    if (!is_member || member->number == 1) {
      job.seeds.push_back(at_place(in_quotes(job.path), [&] { return parse_count(run.seed); }));
    }
    if (is_member && !job.members.empty()) {
      job.members[member - header.processes.begin()].fingerprint = fingerprint;
    } else if (job.process.empty()) {
      job.process = run.process;
      job.fingerprint = fingerprint;
    }
  }
  if (!job.process.empty()) return;
  for (const Outcome& member : job.members) {
    job.process.append(job.process.empty() ? "" : ",").append(member.process);
    job.fingerprint.append(job.fingerprint.empty() ? "" : "-").append(member.fingerprint);
  }
}

/// Returns the sum of the weights of each member, and the root of the sum of their squares.
std::vector<IntegrationResult> count_events(EventReader& reader, JobEvents& events) {
  const std::size_t members = events.header.processes.size();
  std::vector<IntegrationResult> sums(members);
  events.member_counts.assign(members, 0);
  events.unit_weight = std::numeric_limits<double>::infinity();
  std::uint64_t unit_count = 0;
  StoredEvent event;
  for (; reader.next(event); ++events.job.size) {
    heed_stop_signal();
    const std::size_t member = event.process - 1;
    const double weight = event.weights.front().value;
    if (member >= members || !(weight > 0)) refuse_as_foreign(events.job.path);
    ++events.member_counts[member];
    sums[member].sigma_pb += weight;
    sums[member].error_pb = std::hypot(sums[member].error_pb, weight);
    if (weight < events.unit_weight) unit_count = 0;
    events.unit_weight = std::min(events.unit_weight, weight);
    unit_count += weight == events.unit_weight ? 1 : 0;
  }
  events.overweight_count = events.job.size - unit_count;
  for (const IntegrationResult& sum : sums) events.weight_sum += sum.sigma_pb;
  for (std::size_t index = 0; index + 1 < event.cross_sections.size(); index += 2) {
    events.weight_results.push_back(
        estimate_of(event.cross_sections[index].value, event.cross_sections[index + 1].value));
  }
  return sums;
}

/// The HepMC3 files of version 0.1 give only the total, which is shared out as the events are.
void share_out(const IntegrationResult& total, const std::vector<IntegrationResult>& sums,
               JobEvents& events) {
  for (std::size_t index = 0; index < sums.size(); ++index) {
    FileHeader::Process& process = events.header.processes[index];
    process.sigma_pb = total.sigma_pb * (sums[index].sigma_pb / events.weight_sum);
    process.error_pb = sums.size() == 1 ? total.error_pb
                                        : total.sigma_pb * sums[index].error_pb / events.weight_sum;
  }
}

}  // namespace

JobEvents read_job_events(const std::string& path) {
  EventReader reader(path);
  JobEvents events;
  events.format = &reader.format();
  FileHeader& header = events.header = reader.header();
  if (header.runs.empty()) refuse_as_foreign(path);
  const bool has_cross_sections = !header.processes.empty();
  name_processes(header, path);

  FarmJob& job = events.job;
  job.path = path;
  job.version = header.version;
  if (header.processes.size() > 1) job.members.resize(header.processes.size());
  for (std::size_t index = 0; index < job.members.size(); ++index) {
    job.members[index].process = header.processes[index].name;
  }
  read_runs(header, job);
  job.settings = parse_toml(header.runs.front().card, formatted("the card in \"{}\"", path));

  const std::vector<IntegrationResult> sums = count_events(reader, events);
  if (job.size == 0) refuse("\"{}\" has no events; resume its run", path);
  if (!has_cross_sections) {
    if (events.weight_results.empty()) refuse_as_foreign(path);
    share_out(events.weight_results.front(), sums, events);
  }
  std::vector<IntegrationResult> parts;
  for (const FileHeader::Process& process : header.processes) {
    parts.push_back(estimate_of(process.sigma_pb, process.error_pb));
    if (!job.members.empty()) job.members[parts.size() - 1].result = parts.back();
  }
  job.result = events.weight_results.empty()
                   ? weighted_sum(parts, std::vector<double>(parts.size(), 1))
                   : events.weight_results.front();
  job.result.variations = header.variations;
  return events;
}

}  // namespace caliburn
