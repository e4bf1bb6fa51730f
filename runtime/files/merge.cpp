#include "files/merge.h"

#include <algorithm>
#include <list>

#include "base/messages.h"
#include "files/gzip.h"
#include "files/histogram_files.h"
#include "files/interleave.h"
#include "files/mean.h"
#include "files/mergeable.h"
#include "files/output_file.h"
#include "files/stop_signals.h"

namespace caliburn {
namespace {

using Paths = std::vector<std::string>;

bool is_event_file(const std::string& path) { return find_event_format(path) != nullptr; }

bool has_suffix(std::string_view path, std::string_view suffix) {
  path = without_gz(path);
  return path.ends_with(suffix);
}

bool is_for_histograms(std::string_view path) {
  return has_suffix(path, ".csv") || has_suffix(path, ".yoda");
}

void require_spared(const std::string& input, const Paths& outputs) {
  for (const std::string& output : outputs) {
    if (!is_same_file(input, output)) continue;
    refuse("\"{}\" would overwrite the input \"{}\"; choose another name", output, input);
  }
}

void check_names(const Paths& inputs, const Paths& outputs) {
  const auto event_files = static_cast<std::size_t>(std::ranges::count_if(inputs, is_event_file));
  if (inputs.empty() || (event_files != 0 && event_files != inputs.size())) {
    refuse("give either the jobs' JSON results or their event files");
  }
  for (const std::string& path : outputs) {
    if (is_event_file(path) || is_for_histograms(path) || has_suffix(path, ".json")) continue;
    refuse(
        "cannot tell what to write to \"{}\"; end the name in .json, .csv, .yoda, .lhe or .hepmc",
        path);
  }
  if (std::ranges::count_if(outputs, is_event_file) > 1)
    refuse("name only one event file to write");
  check_output_paths(outputs);
  for (const std::string& input : inputs) require_spared(input, outputs);
}

std::vector<JobEvents> events_of(std::vector<FarmJob>& jobs, const Paths& outputs) {
  for (const FarmJob& job : jobs) require_spared(event_file_of(job), outputs);
  std::vector<JobEvents> files;
  for (FarmJob& job : jobs) {
    require_same_run(job, files.emplace_back(read_job_events(event_file_of(job))));
    if (job.members.empty()) job.members = files.back().job.members;
  }
  return files;
}

std::string text_for(const std::string& path, const FarmJob& mean, const Document& result) {
  if (has_suffix(path, ".csv")) return histograms_as_csv(mean.result);
  if (has_suffix(path, ".yoda")) return histograms_as_yoda(mean.result, mean.process);
  return as_json(result);
}

}  // namespace

void heed_stop_signal() {
  if (stop_signal().empty()) return;
  throw std::runtime_error(formatted("stopped by {}, so nothing was written", stop_signal()));
}

Merged merge_jobs(const Paths& inputs, const Paths& outputs) {
  check_names(inputs, outputs);
  std::vector<FarmJob> jobs;
  std::vector<JobEvents> event_files;
  for (const std::string& path : inputs) {
    jobs.push_back(is_event_file(path) ? event_files.emplace_back(read_job_events(path)).job
                                       : read_result(path));
  }
  Merged merged{{}, require_mergeable(jobs)};
  for (const std::string& path : outputs) {
    if (is_for_histograms(path) && jobs.front().result.histograms.empty()) {
      refuse("the inputs have no histogram to write to \"{}\"", path);
    }
  }
  const auto target = std::ranges::find_if(outputs, is_event_file);
  if (target != outputs.end() && event_files.empty()) event_files = events_of(jobs, outputs);
  if (target == outputs.end()) {
    event_files.clear();
  } else {
    require_joinable(event_files, *target);
  }

  const FarmJob mean = mean_of(jobs);
  merged.result = merged_document(mean, member_counts_of(event_files));
  std::list<OutputFile> files;
  if (target != outputs.end()) {
    merged.result.add("events", interleave(event_files, shares_of(jobs), mean, *target,
                                           files.emplace_back(*target)));
  }
  for (const std::string& path : outputs) {
    if (!is_event_file(path)) files.emplace_back(path).write(text_for(path, mean, merged.result));
  }
  for (OutputFile& file : files) file.close();
  for (OutputFile& file : files) file.commit();
  return merged;
}

}  // namespace caliburn
